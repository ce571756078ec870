using Solver.Core.Problems;

namespace Solver.Core.Passes;

/// <summary>Where a <see cref="PassHost"/> gets one pass's problem and request, and leaves its solutions.</summary>
/// <param name="Name">What errors call the input.</param>
/// <param name="Load">Gives the problem. It is called only if the cache holds no workspace for it.</param>
/// <param name="Prepare">Gives the request once the problem is at hand, so that it can allow for the loading.</param>
/// <param name="Keep">
/// Told of each better solution, one at a time, on any of the pass's threads. The others search on meanwhile.
/// </param>
public sealed record PassInput(
    string Name,
    Func<CancellationToken, Problem> Load,
    Func<Problem, PassRequest> Prepare,
    Action<CheckedSolution> Keep)
{
    /// <summary>What to tell the user that the problem needs, should memory run out before it is loaded.</summary>
    public long? LeastMemoryBytes { get; init; }

    /// <summary>
    /// Told how many threads will search, before they begin. If memory is short they are fewer than were asked for, and
    /// the others are free for other passes.
    /// </summary>
    public Action<int>? OnSearch { get; init; }
}
