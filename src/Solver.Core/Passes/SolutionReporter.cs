using Solver.Core.Problems;

namespace Solver.Core.Passes;

/// <summary>Hands a pass's solutions to its caller one at a time, each better than the last. Thread-safe.</summary>
internal sealed class SolutionReporter(Action<ISolution> onBetter)
{
    private readonly Lock _lock = new();
    private long _reported = long.MaxValue;

    /// <summary>Leaves out a solution that another thread's has overtaken on its way here.</summary>
    public void Report(ISolution solution)
    {
        lock (_lock)
        {
            if (solution.Time < _reported)
            {
                _reported = solution.Time;
                onBetter(solution);
            }
        }
    }
}
