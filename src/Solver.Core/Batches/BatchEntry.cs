using System.Diagnostics;
using Solver.Core.Cities;
using Solver.Core.Passes;

namespace Solver.Core.Batches;

/// <summary>
/// One input in the course of a batch: it runs the input's passes, one at a time, and keeps their results.
/// </summary>
internal sealed class BatchEntry(BatchInput input, WorkspaceCache<BatchEntry> cache, long? workLimit)
{
    private volatile InputStatus _status = new(input.Name);
    private LearntState _learnt = LearntState.Empty;
    private ulong _passes;

    public InputStatus Status => _status;

    public InputStanding Standing
    {
        get
        {
            var status = _status;
            var retired = status.State is InputState.Finished or InputState.Failed;
            var running = status.State == InputState.Running ? 1 : 0;
            return new(input.Size, status.BestTime is not null, retired, running, status.Spent, _learnt.Promise);
        }
    }

    public void MarkRunning() => _status = _status with { State = InputState.Running };

    /// <summary>Reads the city if need be and runs one pass, which <paramref name="end"/> cuts short.</summary>
    public void RunPass(PassRequest request, CancellationToken end)
    {
        var started = Stopwatch.GetTimestamp();
        var state = InputState.Queued;
        try
        {
            var workspace = cache.Take(this) ?? Load(end);
            request = request with
            {
                Learnt = _learnt,
                Seed = (request.Seed * 1_000_003) + _passes++,
                Work = workLimit - _status.Work,
            };
            var result = Pass.Run(workspace, request, tour => Save(workspace.City, tour), end);
            _learnt = result.Learnt;
            _status = _status with { LowerBound = _learnt.LowerBound, Work = _status.Work + result.Work };
            if (_status.Proven || _status.Work >= workLimit)
            {
                state = InputState.Finished;
            }
            else
            {
                cache.Return(this, workspace);
            }
        }
        catch (OperationCanceledException) when (end.IsCancellationRequested)
        {
            // The run ended while the city was being read; Close says so if that left it without a tour.
        }
        catch (Exception exception)
        {
            (state, _status) = (InputState.Failed, _status with { Error = exception.Message });
        }

        _status = _status with { State = state, Spent = _status.Spent + Stopwatch.GetElapsedTime(started) };
    }

    /// <summary>Settles the input's state when the run ends.</summary>
    public void Close(string whyEnded)
    {
        if (_status.State != InputState.Failed)
        {
            _status = _status.BestTime is null
                ? _status with { State = InputState.Failed, Error = $"{input.Name}: no tour: {whyEnded}" }
                : _status with { State = InputState.Finished };
        }
    }

    private Workspace Load(CancellationToken end)
    {
        var city = input.Read(end);
        if (_status.Rows is null)
        {
            _status = _status with { Rows = city.Rows, Columns = city.Columns, Customers = city.Customers.Count };
            if (input.ReadEarlierTour?.Invoke(city) is { } earlier && Replay.FindFault(city, earlier) is null)
            {
                _learnt = LearntState.FromTour(city, earlier);
                _status = _status with { FirstTime = earlier.Time, BestTime = earlier.Time };
            }
        }

        return new Workspace(city);
    }

    private void Save(City city, Tour tour)
    {
        if (Replay.FindFault(city, tour) is { } fault)
        {
            throw new InvalidOperationException($"{input.Name}: a new tour failed its replay: {fault.Reason}");
        }

        input.Save(tour);
        _status = _status with { FirstTime = _status.FirstTime ?? tour.Time, BestTime = tour.Time };
    }
}
