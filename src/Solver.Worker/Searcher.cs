using Solver.Core.Passes;

namespace Solver.Worker;

/// <summary>
/// The search itself, <see cref="PassHost.Run"/>. The benchmark of a large cluster puts a wait in its place.
/// </summary>
internal delegate PassOutcome Searcher(
    WorkspaceCache<string> cache, string key, PassInput input, CancellationToken cancellation);
