namespace Solver.Core.Problems;

/// <summary>An answer to a <see cref="Problem"/>, in the problem's own terms. It may be illegal.</summary>
public interface ISolution
{
    /// <summary>The second at which it claims to end. Less is better.</summary>
    long Time { get; }
}
