using System.CommandLine;

namespace Solver.Cli.Render;

internal static class RenderCommands
{
    public static IEnumerable<Command> All() => [new RenderCommand()];
}
