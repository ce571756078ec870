using Solver.Jobs.Storage.Rows;

namespace Solver.Worker;

/// <summary>Why a worker is set aside; see <see cref="WorkerRow.Trouble"/> and the two that follow it.</summary>
internal sealed record Trouble(string Reason, long FromCells, bool OnTrial);

/// <summary>
/// Judges from the way its passes end whether this worker is the one at fault. If so it stands aside, and tries again
/// after ever longer rests until a pass of that size succeeds. Thread-safe.
/// </summary>
internal sealed class WorkerHealth(TimeProvider time)
{
    /// <summary>So many unexplained failures in a row are too many to be the inputs' own.</summary>
    private const int MostFailures = 3;

    private static readonly TimeSpan FirstRest = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LongestRest = TimeSpan.FromMinutes(1);

    /// <summary>A trouble that no pass has met again for this long is forgotten.</summary>
    private static readonly TimeSpan Memory = TimeSpan.FromMinutes(10);

    private readonly Lock _gate = new();

    /// <summary>
    /// Since the last success. Failing on one input again says nothing new, unless another worker has completed a pass
    /// on it in between; so each is named with its count of passes.
    /// </summary>
    private readonly List<(long Input, int Passes)> _failures = [];

    private bool _hasSucceeded;
    private (string Reason, long FromCells, long Since, TimeSpan RestFor)? _aside;

    /// <summary>Null while the worker is healthy.</summary>
    public Trouble? Trouble
    {
        get
        {
            lock (_gate)
            {
                return _aside is var (reason, from, since, rest) && time.GetElapsedTime(since) is var rested
                    && rested < Memory
                    ? new(reason, from, OnTrial: rested >= rest)
                    : null;
            }
        }
    }

    public void Succeeded(InputRow input)
    {
        lock (_gate)
        {
            _hasSucceeded = true;
            _failures.Clear();
            _aside = input.Size.Cells >= _aside?.FromCells ? null : _aside;
        }
    }

    /// <summary>Stands aside for problems of this size and larger.</summary>
    public void RanOutOfMemory(InputRow input, string reason)
    {
        lock (_gate)
        {
            StandAside(reason, input.Size.Cells);
        }
    }

    /// <summary>Notes a failure whose cause is not known.</summary>
    /// <returns>Whether this worker has shown itself sound enough for the input to take the blame.</returns>
    public bool Failed(InputRow input, string cause)
    {
        lock (_gate)
        {
            if (!_hasSucceeded || !_failures.Contains((input.Id, input.Passes)))
            {
                _failures.Add((input.Id, input.Passes));
            }

            if (_failures.Count >= MostFailures)
            {
                StandAside($"its passes keep failing. The last, on {input.Name}: {cause}", fromCells: 0);
            }

            return _hasSucceeded && !(input.Size.Cells >= Trouble?.FromCells);
        }
    }

    private void StandAside(string reason, long fromCells)
    {
        var before = Trouble;
        var rest = _aside?.RestFor ?? FirstRest;
        rest = before is null ? FirstRest : before.OnTrial ? new[] { rest * 2, LongestRest }.Min() : rest;
        _aside = (reason, Math.Min(fromCells, before?.FromCells ?? long.MaxValue), time.GetTimestamp(), rest);
    }
}
