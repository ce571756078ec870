using System.Text.Json.Nodes;
using CsvHelper;
using Solver.Cli.Shell;
using Solver.Core.Formats;
using Solver.Sheets.Tables;
using Spectre.Console;

namespace Solver.Cli.Contest;

/// <summary>A scoreboard for people, for spreadsheets and for programs.</summary>
internal static class ScoreboardFormats
{
    /// <summary>Wide enough never to wrap, so that a row stays one line in a file or a pipe.</summary>
    private const int TableWidth = 100_000;

    public static void PrintTable(Scoreboard board, Terminal terminal)
    {
        static Text Cell(object value) => new(PlainText.Of($"{value}"));
        var table = new Table().Border(TableBorder.Rounded).AddColumn(new TableColumn("Input").Footer("Sum of ranks"));
        foreach (var (team, sum) in board.Teams.Zip(board.Sums))
        {
            table.AddColumn(new TableColumn(Cell(team)).Footer(Cell(sum)).RightAligned());
        }

        foreach (var row in board.Rows)
        {
            var results = row.Results.Zip(
                row.Ranks, (result, rank) => Cell($"{(object?)result.Time ?? result.Status} ({rank})"));
            table.AddRow([Cell(row.Input), .. results]);
        }

        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(terminal.Output),
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Width = TableWidth;
        console.Write(table);
        foreach (var (team, sum, place) in Standings(board))
        {
            terminal.Result($"{place}. {team}: {sum}");
        }
    }

    /// <summary>
    /// One row for each input and one for the sums; for each team, a column of times and one of ranks.
    /// </summary>
    public static void PrintCsv(Scoreboard board, Terminal terminal)
    {
        // A team or a file named like a formula stays text in a spreadsheet.
        var options = new CsvWriterOptions { Injection = CsvInjection.Escape };
        using var csv = CsvWriter.Create(terminal.Output, options, leaveOpen: true);
        void Write(IEnumerable<string> fields) => csv.WriteRecord(fields.Select(PlainText.Of).ToArray());
        Write(["input", .. board.Teams.SelectMany(team => new[] { $"{team} time", $"{team} rank" })]);
        foreach (var row in board.Rows)
        {
            var cells = row.Results.SelectMany((result, team) => new[] { $"{result.Time}", $"{row.Ranks[team]}" });
            Write([row.Input, .. cells]);
        }

        Write(["sum", .. board.Sums.SelectMany(sum => new[] { "", $"{sum}" })]);
    }

    public static JsonObject ToJson(Scoreboard board, IEnumerable<BadFileException> skipped) => new()
    {
        ["teams"] = ArrayOf(Standings(board).Select(team =>
            new JsonObject { ["name"] = team.Name, ["sum"] = team.Sum, ["place"] = team.Place })),
        ["inputs"] = ArrayOf(board.Rows.Select(row => new JsonObject
        {
            ["name"] = row.Input,
            ["results"] = ArrayOf(row.Results.Select((result, team) => new JsonObject
            {
                ["team"] = board.Teams[team],
                ["status"] = result.Status,
                ["time"] = result.Time,
                ["rank"] = row.Ranks[team],
                ["error"] = result.Error,
            })),
        })),
        ["skipped"] = ArrayOf(skipped.Select(fault =>
            new JsonObject { ["name"] = FileNames.Last(fault.File), ["error"] = fault.Message })),
    };

    private static JsonArray ArrayOf(IEnumerable<JsonNode> items) => new([.. items]);

    private static IEnumerable<(string Name, int Sum, int Place)> Standings(Scoreboard board) =>
        board.Teams.Zip(board.Sums, board.Places).OrderBy(team => team.Third);
}
