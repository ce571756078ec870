namespace Solver.Cli.Shell;

/// <summary>Ends a command with its message and <see cref="ExitCode.Usage"/>. Throw it before any work.</summary>
internal sealed class UsageException(string message) : Exception(message);
