using Solver.Core.Problems;

namespace Solver.Core.Passes;

/// <summary>What one pass may spend, and what it knows.</summary>
/// <param name="Time">
/// The most wall time. A pass returns sooner with a first tour, a proof, or no use for the rest.
/// </param>
/// <param name="Learnt">What earlier passes on this problem learnt.</param>
public sealed record PassRequest(TimeSpan Time, LearntState Learnt)
{
    /// <summary>How many threads search, the caller's included.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>Passes that begin with the same learnt state search alike unless their seeds differ.</summary>
    public ulong Seed { get; init; }

    /// <summary>Roughly the most memory for the pass's search and its workspace, in bytes.</summary>
    public long MemoryBytes { get; init; } = 1L << 30;

    /// <summary>The pass ends as soon as these are met.</summary>
    public StoppingRules StoppingRules { get; init; } = StoppingRules.None;

    /// <summary>The <see cref="PassPlan.Outlook"/>; null if no further pass is expected.</summary>
    public TimeSpan? Outlook { get; init; }

    /// <summary>Its part, if other passes search the same problem at the same time.</summary>
    public WorkShare Share { get; init; }

    /// <summary>
    /// Gives the best legal solution that those others have found, if any. It is asked before each start, on any of the
    /// pass's threads, and must not block.
    /// </summary>
    public Func<ISolution?>? BestElsewhere { get; init; }

    /// <summary>Null if those others learn of this pass only when it ends.</summary>
    public LearntExchange? Exchange { get; init; }

    /// <summary>A limit in units of work, which unlike one in time gives the same result on every run.</summary>
    internal long? Work { get; init; }

    /// <summary>Whether the problem needs no further pass: it is proven, good enough, or out of work.</summary>
    internal bool IsFulfilledBy(PassOutcome outcome) =>
        outcome.Learnt.Proven || StoppingRules.AreMetBy(outcome.Learnt) || outcome.Work >= Work;
}
