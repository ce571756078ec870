using System.CommandLine;
using System.CommandLine.Parsing;
using Solver.Cli.Client;
using Solver.Cli.Contest;
using Solver.Cli.Fleets;
using Solver.Cli.Importing;
using Solver.Cli.Pictures;
using Solver.Cli.Service;
using Solver.Cli.Shell;
using Solver.Cli.Solving;
using Solver.Core.Formats;
using Solver.Roads.Calls;

namespace Solver.Cli;

/// <summary>Puts the commands together, and turns what they throw into a message and an exit status.</summary>
internal static class SolverApp
{
    /// <summary>Runs a command line as the whole of this process, on its console and with its signals.</summary>
    public static async Task<int> RunProcessAsync(string[] arguments)
    {
        Console.SetError(new LossyWriter(Console.Error));
        var invocation = Parse(arguments, ProcessClock.Age);
        using var stop = new StopSignals(invocation);
        return await RunAsync(invocation, stop.Token);
    }

    /// <summary>Reads a command line.</summary>
    /// <param name="arguments">The words after <c>solver</c>.</param>
    /// <param name="age">How long ago the user started the command, which counts against its time.</param>
    public static ParseResult Parse(IReadOnlyList<string> arguments, Func<TimeSpan> age)
    {
        var root = new RootCommand("Plans delivery routes for the contest's cities, for couriers and for fleets.");

        // Declaring a command takes milliseconds of compiling, so none is made after the one that is named.
        var named = Commands(age).FirstOrDefault(command => arguments is [var first, ..] && command.Name == first);
        foreach (var command in named is null ? Commands(age) : [named])
        {
            root.Add(command);
        }

        root.WithExamples(
            ("Solve a contest folder in half an hour", "solver solve input --out myteam --time 30m"),
            ("See one command's options and examples", "solver solve --help"));
        Examples.ShowInHelp(root);

        // Without a replacer, a file named @a.txt is a file and not a list of further arguments.
        return root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
    }

    /// <summary>Runs a parsed command line and gives its exit status.</summary>
    public static async Task<int> RunAsync(ParseResult invocation, CancellationToken stop)
    {
        var configuration = invocation.InvocationConfiguration;
        configuration.EnableDefaultExceptionHandler = false;
        configuration.ProcessTerminationTimeout = null;
        var terminal = new Terminal(invocation);
        try
        {
            return invocation.Errors.Count > 0
                ? Refuse(invocation, terminal, invocation.Errors.Select(error => error.Message))
                : await invocation.InvokeAsync(configuration, stop);
        }
        catch (UsageException error)
        {
            return Refuse(invocation, terminal, [error.Message]);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            terminal.Note("solver: stopped before the work was done");
        }
        catch (BadFileException error)
        {
            terminal.Note(error.Message);
        }
        catch (Exception error) when (error
            is IOException or UnauthorizedAccessException or InsufficientMemoryException or RoadServiceException)
        {
            terminal.Note($"solver: {error.Message}");
        }

        return ExitCode.Bad;
    }

    private static IEnumerable<Command> Commands(Func<TimeSpan> age)
    {
        yield return new ValidateCommand();
        yield return new SolveCommand(age);
        yield return new CheckCommand();
        yield return new RenderCommand(new CityPainter(), new FleetPainter());
        yield return new GenerateCommand();
        yield return new GenerateFleetCommand();
        yield return new MergeCommand();
        yield return new RankCommand();
        yield return new ImportCommand();
        foreach (var command in ServiceCommands.All().Concat(ClientCommands.All()))
        {
            yield return command;
        }

        yield return new CompletionCommand();
    }

    private static int Refuse(ParseResult invocation, Terminal terminal, IEnumerable<string> reasons)
    {
        foreach (var reason in reasons)
        {
            terminal.Note($"solver: {reason}");
        }

        var command = invocation.CommandResult is { Parent: CommandResult } named ? $"{named.Command.Name} " : "";
        terminal.Note($"See 'solver {command}--help'.");
        return ExitCode.Usage;
    }
}
