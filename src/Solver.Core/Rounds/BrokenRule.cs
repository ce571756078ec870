namespace Solver.Core.Rounds;

/// <summary>What makes a round illegal, or a solution of one.</summary>
/// <param name="Path">Where in the file's JSON, such as <c>jobs[3].id</c>.</param>
/// <param name="Cause">What is wrong, and what is allowed.</param>
internal sealed record BrokenRule(string Path, string Cause)
{
    public override string ToString() => $"{Path}: {Cause}";
}
