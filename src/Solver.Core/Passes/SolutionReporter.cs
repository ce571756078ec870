using Solver.Core.Problems;

namespace Solver.Core.Passes;

/// <summary>Hands a pass's solutions to its caller one at a time, each better than the last. Thread-safe.</summary>
internal sealed class SolutionReporter(Action<ISolution> onBetter)
{
    private readonly Lock _lock = new();
    private Score _best = Score.Worst;
    private ISolution? _unreported;
    private bool _isReporting;

    /// <summary>
    /// If another thread is reporting, this one leaves its solution to that and returns at once. One that is overtaken
    /// meanwhile is left out.
    /// </summary>
    public void Report(ISolution solution)
    {
        lock (_lock)
        {
            if (solution.Score < _best)
            {
                _best = solution.Score;
                _unreported = solution;
            }

            if (_isReporting)
            {
                return;
            }

            _isReporting = true;
        }

        while (TakeUnreported() is { } next)
        {
            onBetter(next);
        }
    }

    private ISolution? TakeUnreported()
    {
        lock (_lock)
        {
            var next = _unreported;
            _unreported = null;
            _isReporting = next is not null;
            return next;
        }
    }
}
