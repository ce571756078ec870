using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Runtime.CompilerServices;

namespace Solver.Cli.Shell;

/// <summary>The examples at the end of each command's help.</summary>
internal static class Examples
{
    private static readonly ConditionalWeakTable<Command, (string Purpose, string Line)[]> ByCommand = [];

    /// <summary>Gives a command its examples: what each is for, and the whole line, from <c>solver</c> on.</summary>
    public static Command WithExamples(this Command command, params (string Purpose, string Line)[] examples)
    {
        ByCommand.AddOrUpdate(command, examples);
        return command;
    }

    public static IReadOnlyList<(string Purpose, string Line)> Of(Command command) =>
        ByCommand.TryGetValue(command, out var examples) ? examples : [];

    /// <summary>Makes <c>--help</c> end with the examples.</summary>
    public static void ShowInHelp(RootCommand root)
    {
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
    }

    private sealed class HelpWithExamples(HelpAction standard) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            var status = standard.Invoke(parseResult);
            var terminal = new Terminal(parseResult);
            terminal.Result("Examples:");
            foreach (var (purpose, line) in Of(parseResult.CommandResult.Command))
            {
                terminal.Result($"  # {purpose}");
                terminal.Result($"  {line}");
            }

            return status;
        }
    }
}
