namespace Solver.Core.Problems;

/// <summary>A solution that has passed <see cref="Problem.Check"/>, and so may be written or stored.</summary>
public sealed class CheckedSolution
{
    private readonly Problem _problem;

    internal CheckedSolution(Problem problem, ISolution solution)
    {
        _problem = problem;
        Solution = solution;
    }

    /// <summary>The solution.</summary>
    public ISolution Solution { get; }

    /// <summary>The second at which it ends.</summary>
    public long Time => Solution.Time;

    /// <inheritdoc cref="ISolution.Score"/>
    public Score Score => Solution.Score;

    /// <summary>Its stored form. That leaves out <see cref="Time"/>, which a store keeps beside it.</summary>
    public byte[] Pack() => _problem.Pack(Solution);
}
