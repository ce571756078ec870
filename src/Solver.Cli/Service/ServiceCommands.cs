using System.CommandLine;

namespace Solver.Cli.Service;

internal static class ServiceCommands
{
    public static IEnumerable<Command> All() => [];
}
