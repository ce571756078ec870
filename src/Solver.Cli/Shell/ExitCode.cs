namespace Solver.Cli.Shell;

/// <summary>The exit statuses of every command.</summary>
internal static class ExitCode
{
    public const int Ok = 0;

    /// <summary>Some input or tour was bad, or could not be read or written; the rest was still done.</summary>
    public const int Bad = 1;

    /// <summary>The command line was wrong, and nothing was done.</summary>
    public const int Usage = 2;

    public static int Of(bool allWell) => allWell ? Ok : Bad;
}
