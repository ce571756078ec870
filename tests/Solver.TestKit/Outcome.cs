namespace Solver.TestKit;

/// <summary>How a program ended: its exit status, standard output and standard error.</summary>
public sealed record Outcome(int ExitCode, string Output, string Errors)
{
    /// <summary>Returns this outcome if it has the given exit status, or fails with all that was printed.</summary>
    public Outcome Expect(int exitCode) => ExitCode == exitCode
        ? this
        : throw new InvalidOperationException($"Expected exit status {exitCode}: {this}");
}
