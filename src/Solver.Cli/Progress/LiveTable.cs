using Solver.Cli.Shell;
using Solver.Core.Batches;
using Solver.Core.Formats;
using Solver.Sheets.Tables;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace Solver.Cli.Progress;

/// <summary>Progress for a terminal: a table that is redrawn in place, and cleared at the end.</summary>
internal sealed class LiveTable(IAnsiConsole console, LiveDisplayContext live) : ProgressDisplay
{
    /// <summary>The lines of the screen that are not inputs: borders, heading, totals and the cursor's.</summary>
    private const int FrameLines = 8;

    /// <summary>The most columns that the borders and all cells but the name take.</summary>
    private const int OtherColumns = 62;

    private const int LeastNameColumns = 12;

    /// <summary>The table is only painted over, so a note must first clear it, or parts would show beside it.</summary>
    private const string EraseBelow = "\e[0J";

    /// <summary>Keeps the table up for the length of some work, or gives null if the screen cannot redraw.</summary>
    public static Task<T>? TryRunAsync<T>(TextWriter screen, Func<ProgressDisplay, Task<T>> work)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(screen) });
        return console.Profile.Capabilities.Ansi
            ? console.Live(Text.Empty).AutoClear(true).StartAsync(live => work(new LiveTable(console, live)))
            : null;
    }

    /// <summary>The table for a screen of some size. If not all inputs fit, those still open are shown first.</summary>
    public static IRenderable Render(IReadOnlyList<InputStatus> inputs, TimeSpan? timeLeft, int width, int height)
    {
        // Beside a cost, each time has to name its own unit.
        var hasCosts = inputs.Any(input => input.TimeIsCost);
        var table = new Table().Border(TableBorder.Rounded).BorderColor(Color.Grey).AddColumns(
            new TableColumn("Input"),
            new TableColumn("Size"),
            new TableColumn(hasCosts ? "Best" : "Best (s)").RightAligned(),
            new TableColumn("Gain").RightAligned(),
            new TableColumn("State"));
        var shown = inputs.Index()
            .OrderBy(row => row.Item.State switch { InputState.Running => 0, InputState.Queued => 1, _ => 2 })
            .Take(Math.Max(1, height - FrameLines))
            .OrderBy(row => row.Index)
            .Select(row => row.Item);
        foreach (var input in shown)
        {
            var best = hasCosts && input.BestTime is { } time
                ? Words.Time(time, input.TimeIsCost)
                : $"{input.BestTime}";
            table.AddRow(
                new Text(Tail(PlainText.Of(input.Name), Math.Max(LeastNameColumns, width - OtherColumns))),
                new Text(StatusText.Size(input)),
                new Text(best),
                new Text(StatusText.Gain(input)),
                State(input));
        }

        var hidden = inputs.Count > table.Rows.Count ? $" ({inputs.Count - table.Rows.Count} not shown)" : "";
        var clock = timeLeft is { } left ? $"{StatusText.Clock(left)} left · " : "";
        return new Rows(table, new Text($"{clock}{StatusText.Totals(inputs)}{hidden}"));
    }

    public override void Note(string line) =>
        console.Write(new ControlCode($"{EraseBelow}{PlainText.Of(line)}{Environment.NewLine}"));

    protected override void Draw(IReadOnlyList<InputStatus> inputs, TimeSpan? timeLeft) =>
        live.UpdateTarget(Render(inputs, timeLeft, console.Profile.Width, console.Profile.Height));

    /// <summary>A name cut to fit one line. Its end is kept, since that is where inputs differ.</summary>
    private static string Tail(string name, int columns)
    {
        if (name.GetCellWidth() <= columns)
        {
            return name;
        }

        const string Ellipsis = "…";
        var tail = "";
        foreach (var letter in name.EnumerateRunes().Reverse())
        {
            var longer = letter + tail;
            if ((Ellipsis + longer).GetCellWidth() > columns)
            {
                break;
            }

            tail = longer;
        }

        return Ellipsis + tail;
    }

    private static Text State(InputStatus input) => input switch
    {
        { State: InputState.Failed } => new Text(StatusText.State(input), Color.Red),
        { Proven: true } => new Text("proven", Color.Green),
        { State: InputState.Running } => new Text(StatusText.State(input), Color.Yellow),
        _ => new Text(StatusText.State(input)),
    };
}
