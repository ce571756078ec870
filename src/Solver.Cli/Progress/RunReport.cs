using System.Text.Json.Nodes;
using Solver.Cli.Shell;
using Solver.Core.Batches;
using Solver.Core.Formats;

namespace Solver.Cli.Progress;

/// <summary>The results of a run, for standard output.</summary>
internal static class RunReport
{
    /// <summary>A line for each input, and the totals.</summary>
    public static void Print(Terminal terminal, IReadOnlyList<InputStatus> inputs)
    {
        foreach (var input in inputs)
        {
            var bound = input is { Proven: false, BestTime: not null, LowerBound: > 0 }
                ? $", lower bound {input.LowerBound}{(input.TimeIsCost ? "" : " s")}"
                : "";
            var size = StatusText.Size(input) is not "" and var words ? $" ({words})" : "";
            terminal.Result($"{input.Name}: {StatusText.Best(input)}{bound}{StatusText.Confidence(input)}{size}");
        }

        terminal.Result(StatusText.Totals(inputs));
    }

    public static JsonObject ToJson(IReadOnlyList<InputStatus> inputs, TimeSpan elapsed) => new()
    {
        ["elapsedSeconds"] = Math.Round(elapsed.TotalSeconds, 3),
        ["inputs"] = new JsonArray([.. inputs.Select(ToJson)]),
    };

    public static int ExitCodeOf(IReadOnlyList<InputStatus> inputs) =>
        ExitCode.Of(inputs.All(input => input is { BestTime: not null, State: not InputState.Failed }));

    private static JsonObject ToJson(InputStatus input) => new()
    {
        ["name"] = input.Name,
        ["state"] = StatusText.State(input),
        ["bestTime"] = input.BestTime,
        ["lowerBound"] = input.LowerBound,
        ["proven"] = input.Proven,
        ["error"] = input.Error,
        ["output"] = input.BestTime is null ? null : OutputNames.For(input.Name),
        ["rows"] = input.Rows,
        ["columns"] = input.Columns,
        ["customers"] = input.Customers,
        ["firstTime"] = input.FirstTime,
        ["work"] = input.Work,
        ["spentSeconds"] = Math.Round(input.Spent.TotalSeconds, 3),
        ["secondsSinceGain"] = Math.Round(input.SearchSinceGain.TotalSeconds, 3),
        ["startsAtBest"] = input.StartsAtBest,
        ["periods"] = input.Periods,
        ["unassigned"] = input.Unassigned,
        ["bestDriving"] = input.BestDriving,
        ["kind"] = input.Kind,
        ["timeIsCost"] = input.TimeIsCost,
    };
}
