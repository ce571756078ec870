using Solver.Core.Running;

namespace Solver.Core.Problems;

/// <summary>Whether a problem needs no more search, though it is not proven.</summary>
/// <param name="bestTime">See <see cref="SavedSearch.BestScore"/>.</param>
/// <param name="boundOnTime">See <see cref="SavedSearch.BoundOnTime"/>.</param>
/// <param name="secondsSinceGain">See <see cref="SavedSearch.SecondsSinceGain"/>.</param>
internal delegate bool StoppingTest(long? bestTime, long? boundOnTime, double secondsSinceGain);

/// <summary>What one pass hands to an <see cref="Engine"/>.</summary>
/// <param name="Budget">Its time or work, and the memory for its caches. The engine adds the work that it does.</param>
/// <param name="Report">Is told of each solution that beats the best so far. Any thread may call it.</param>
internal sealed record SearchRequest(Budget Budget, Action<ISolution> Report)
{
    /// <summary>How many threads may search, the caller's included.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>The only source of chance. On a limit of work, the same seed must give the same solutions.</summary>
    public ulong Seed { get; init; }

    /// <summary>The memory for all threads' scratch together, in bytes.</summary>
    public long ScratchBytes { get; init; }

    /// <summary>
    /// The wall time for which the problem can expect to be searched from now on, this pass included; null if this is
    /// the last pass. It is a guess, by which an engine may pace a search that spans passes.
    /// </summary>
    public TimeSpan? Outlook { get; init; }

    /// <summary>This pass's part, if others search the same problem at the same time.</summary>
    public WorkShare Share { get; init; }

    /// <summary>Gives the best solution that those others have found, if any. It does not block.</summary>
    public Func<ISolution?>? BestElsewhere { get; init; }

    /// <summary>Null if those others learn of this pass only when it ends.</summary>
    public ISearchExchange? Exchange { get; init; }

    /// <summary>The user's stopping rules.</summary>
    public StoppingTest IsGoodEnough { get; init; } = (_, _, _) => false;

    /// <summary>
    /// The search without a gain after which they stop, if they ever do. It is summed over the threads.
    /// </summary>
    public TimeSpan? Patience { get; init; }

    /// <summary>Is told of a fault of the engine's own that it has contained.</summary>
    public Action<string>? Warn { get; init; }
}
