using Solver.Core.Problems;

namespace Solver.Api.Solving;

/// <summary>How a caller who waits for one problem is answered. Each kind that can be posted registers one.</summary>
internal interface IAwaitedKind
{
    /// <summary>See <see cref="ProblemKind.Name"/>.</summary>
    string Name { get; }

    /// <summary>
    /// Whether the answer waits a moment past its time for the last passes to hand in. That pays if their search finds
    /// its best solutions at the very end.
    /// </summary>
    bool AwaitsLastPasses { get; }

    /// <summary>Writes the answer's JSON.</summary>
    void WriteAnswer(Stream stream, ISolution solution, long? lowerBound);
}
