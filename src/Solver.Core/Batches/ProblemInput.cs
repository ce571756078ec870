using Solver.Core.Passes;
using Solver.Core.Problems;

namespace Solver.Core.Batches;

/// <summary>
/// One input of a <see cref="Batch"/>, of any kind. An exception from a callback fails this input, with its message.
/// </summary>
/// <param name="Name">What to call it.</param>
/// <param name="Size">Its size in bytes, or a guess; small inputs get their first tour first.</param>
/// <param name="Read">Reads the problem. It is called again if that was dropped to save memory.</param>
/// <param name="Save">Keeps a solution. Each is better than the one before.</param>
public sealed record ProblemInput(
    string Name, long Size, Func<CancellationToken, Problem> Read, Action<CheckedSolution> Save)
{
    /// <summary>Gives a solution from an earlier run, if there is one. A legal one is the one to beat.</summary>
    public Func<Problem, ISolution?>? ReadEarlier { get; init; }

    /// <summary>Keeps what is learnt for a later run, and gives what an earlier one learnt.</summary>
    public ILearntStates? LearntStates { get; init; }
}
