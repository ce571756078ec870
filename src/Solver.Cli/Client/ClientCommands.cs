using System.CommandLine;

namespace Solver.Cli.Client;

internal static class ClientCommands
{
    public static IEnumerable<Command> All() => [];
}
