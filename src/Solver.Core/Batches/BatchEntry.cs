using System.Diagnostics;
using Solver.Core.Passes;
using Solver.Core.Problems;

namespace Solver.Core.Batches;

/// <summary>
/// One input in the course of a batch: it runs the input's passes, one at a time, and keeps their results.
/// </summary>
internal sealed class BatchEntry(ProblemInput input, WorkspaceCache<BatchEntry> cache, long? workLimit)
{
    /// <summary>A prime that keeps the passes of nearby seeds apart.</summary>
    private const ulong SeedStride = 1_000_003;

    private volatile InputStatus _status = new(input.Name);
    private volatile int _threads;
    private LearntState _learnt = LearntState.Empty;
    private string? _hash;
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

    /// <summary>Those of its running or last pass: as granted, until it is known how many the memory allows.</summary>
    public int Threads => _threads;

    public void MarkRunning(int threads)
    {
        _threads = threads;
        _status = _status with { State = InputState.Running };
    }

    /// <summary>Reads the problem if need be and runs one pass, which <paramref name="end"/> cuts short.</summary>
    public void RunPass(PassRequest request, CancellationToken end)
    {
        var began = Stopwatch.GetTimestamp();
        var state = InputState.Queued;
        request = request with { Seed = (request.Seed * SeedStride) + _passes++, Work = workLimit - _status.Work };
        try
        {
            var pass = new PassInput(input.Name, input.Read, problem => Prepare(problem, request), Save)
            {
                OnSearch = threads => _threads = threads,
            };
            var outcome = PassHost.Run(cache, this, pass, end);
            _learnt = outcome.Learnt;
            input.LearntStates?.Keep(_hash!, _learnt);
            _status = _status with
            {
                LowerBound = _learnt.BoundOnTime,
                Work = _status.Work + outcome.Work,
                SearchSinceGain = _learnt.SearchSinceGain,
                StartsAtBest = _learnt.StartsAtBest,
                Warning = outcome.Warning is { } warning ? $"{input.Name}: {warning}" : _status.Warning,
            };
            state = request.IsFulfilledBy(outcome) ? InputState.Finished : InputState.Queued;
        }
        catch (OperationCanceledException) when (end.IsCancellationRequested)
        {
            // The run ended while the problem was being read; Settle says so if that left it without a tour.
        }
        catch (Exception exception)
        {
            state = InputState.Failed;
            _status = _status with { Error = exception.Message };
        }

        _status = _status with { State = state, Spent = _status.Spent + Stopwatch.GetElapsedTime(began) };
    }

    public void Settle(RunEnd end) => _status = _status.Settle(end);

    private PassRequest Prepare(Problem problem, PassRequest request)
    {
        if (_hash is null)
        {
            var size = problem.Size;
            _hash = problem.Hash;
            _status = _status with
            {
                Kind = problem.Kind.Name,
                Rows = size.Rows,
                Columns = size.Columns,
                Customers = size.Customers,
                Periods = size.Periods,
            };
            var earlier =
                input.ReadEarlier?.Invoke(problem) is { } read && problem.FindFault(read) is null ? read : null;
            var known = input.LearntStates?.Find(_hash) is { } found && found.BelongsTo(problem) ? found : _learnt;
            _learnt = known.Resume(problem, earlier);
            _status = _status.WithBest(_learnt.BestScore);
            _status = earlier is null ? _status : _status with { TimeIsCost = earlier.TimeIsCost };
        }

        return request with { Learnt = _learnt };
    }

    private void Save(CheckedSolution solution)
    {
        input.Save(solution);
        var before = solution.Solution.ReplacesStopgap ? _status with { FirstTime = null } : _status;
        _status = before.WithBest(solution.Score) with { TimeIsCost = solution.Solution.TimeIsCost };
    }
}
