using Solver.Core.Problems;

namespace Solver.Core.MultiStart;

/// <summary>What one start of a <see cref="Strategy{TTools}"/> found.</summary>
/// <param name="Solution">A truly timed one, if the start found a promising order.</param>
internal sealed record Finding(ISolution? Solution)
{
    /// <summary>The time of the order that it found, even if that was not worth driving.</summary>
    public int? ReachedTime { get; init; }

    /// <summary>Whether it searched without the best order to go by.</summary>
    public bool IsIndependent { get; init; } = true;

    /// <summary>No solution is better than this.</summary>
    public Score Bound { get; init; }

    /// <summary>The bound, for a problem in which every customer is served.</summary>
    public int LowerBound
    {
        init => Bound = new(0, value);
    }

    /// <summary>Whether more starts of the strategy cannot help.</summary>
    public bool IsExhausted { get; init; }

    /// <summary>
    /// Whether it was only a share of some divided work, which the other passes lack until this one ends.
    /// </summary>
    public bool IsPartial { get; init; }

    /// <summary>Whether only a wider start could do better.</summary>
    public bool WantsWider { get; init; }

    /// <summary>Adds anything else that it learnt to the knowledge, under the pass's lock.</summary>
    public Action? Teach { get; init; }
}
