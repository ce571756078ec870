using System.CommandLine;
using Solver.Cli.Files;
using Solver.Cli.Shell;
using Solver.Core.Cities;
using Solver.Core.Formats;

namespace Solver.Cli.Contest;

/// <summary><c>solver rank</c>.</summary>
internal sealed class RankCommand : Command
{
    private readonly Argument<string> _inputs = new("INPUT_DIR") { Description = "The inputs: a folder or a .zip." };
    private readonly Argument<string[]> _teams = new("TEAM_DIR")
    {
        Description = "Each team's outputs: a folder or a .zip, named after the team.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<bool> _json = CommonOptions.Json();
    private readonly Option<bool> _csv = new("--csv") { Description = "Print the table and the sums as CSV." };

    public RankCommand()
        : base("rank", "Replay every team's outputs, rank the teams on each input, and sum the ranks. The lowest wins.")
    {
        this.With(_inputs, _teams, _json, _csv).WithExamples(
            ("Rank three teams", "solver rank input red green blue"),
            ("Get the table for a spreadsheet", "solver rank input red green blue --csv"));
        SetAction(Run);
    }

    /// <summary>The folders' own names, or the paths as given where two folders have the same.</summary>
    private static string[] TeamNames(string[] paths)
    {
        var fullPaths = Array.ConvertAll(paths, path => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (fullPaths.GroupBy(path => path).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new UsageException($"the team {twice.Key} is given twice");
        }

        var names = Array.ConvertAll(
            fullPaths, path => FileNames.IsZip(path) ? Path.GetFileNameWithoutExtension(path) : Path.GetFileName(path));
        return [.. names.Select((name, team) => names.Count(other => other == name) == 1 ? name : paths[team])];
    }

    private static Scoreboard.Result Judge(SourceFile input, City city, OutputSet team, Terminal terminal)
    {
        try
        {
            return new(team.For(input).ReadTour(city).Time);
        }
        catch (BadFileException fault)
        {
            terminal.Note(fault.Message);
            return new(null, IsMissing: !team.Has(input), fault.Message);
        }
    }

    private int Run(ParseResult invocation)
    {
        if (invocation.GetValue(_json) && invocation.GetValue(_csv))
        {
            throw new UsageException("choose either --json or --csv");
        }

        var terminal = new Terminal(invocation);
        var inputs = InputFinder.FindWithOutputs([invocation.GetRequiredValue(_inputs)], terminal);
        var paths = invocation.GetRequiredValue(_teams);
        var teams = Array.ConvertAll(paths, path => new OutputSet(path));
        var board = new Scoreboard(TeamNames(paths));
        var skipped = new List<BadFileException>();
        foreach (var input in inputs)
        {
            try
            {
                var city = input.ReadCity();
                board.Add(input.Name, Array.ConvertAll(teams, team => Judge(input, city, team, terminal)));
            }
            catch (BadFileException fault)
            {
                terminal.Note($"{fault.Message} (not ranked)");
                skipped.Add(fault);
            }
        }

        if (invocation.GetValue(_json))
        {
            terminal.Json(ScoreboardFormats.ToJson(board, skipped));
        }
        else if (invocation.GetValue(_csv))
        {
            ScoreboardFormats.PrintCsv(board, terminal);
        }
        else
        {
            ScoreboardFormats.PrintTable(board, terminal);
        }

        var results = board.Rows.SelectMany(row => row.Results);
        return ExitCode.Of(skipped.Count == 0 && results.All(result => result.Error is null));
    }
}
