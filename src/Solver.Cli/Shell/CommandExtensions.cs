using System.CommandLine;

namespace Solver.Cli.Shell;

/// <summary>Shorter ways to declare a command.</summary>
internal static class CommandExtensions
{
    /// <summary>Adds arguments and options, in the order that help shows them.</summary>
    public static Command With(this Command command, params ReadOnlySpan<Symbol> symbols)
    {
        foreach (var symbol in symbols)
        {
            if (symbol is Argument argument)
            {
                command.Add(argument);
            }
            else
            {
                command.Add((Option)symbol);
            }
        }

        return command;
    }

    /// <summary>Sets an action that blocks, but still wants to hear of Ctrl-C and SIGTERM.</summary>
    public static void SetBlockingAction(this Command command, Func<ParseResult, CancellationToken, int> action) =>
        command.SetAction((invocation, stop) => Task.FromResult(action(invocation, stop)));
}
