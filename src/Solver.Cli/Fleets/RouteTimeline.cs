using System.Xml.Linq;
using Solver.Core.Fleets;
using Solver.Core.Routing;
using Solver.Sheets.Values;
using static Solver.Cli.Pictures.Svg;

namespace Solver.Cli.Fleets;

/// <summary>A row for each of a fleet's routes, with time from left to right, and then the unassigned tasks.</summary>
/// <param name="solution">A legal one.</param>
/// <param name="top">Where it begins on the page.</param>
internal sealed class RouteTimeline(FleetSolution solution, double top)
{
    private const double RowHeight = 22;
    private const double BarHeight = 12;
    private const double NameWidth = 110;
    private const int MostTicks = 12;
    private const int MostUnassignedListed = 20;
    private const int Minute = 60;
    private const int Hour = 3600;
    private const int Day = ClockTimes.Day;

    private readonly long _first = solution.Routes.Min(route => (long?)route.Steps[0].Arrival) ?? solution.Dawn;

    public double Bottom => RowMiddle(solution.Routes.Count + Notes.Count);

    private long Span => Math.Max(1, solution.LastReturn - _first);

    private List<string> Notes { get; } = solution.Unassigned.Count > MostUnassignedListed
        ? [$"{solution.Unassigned.Count} tasks are unassigned; solver check --explain lists them with their reasons."]
        : [.. solution.Unassigned.Select(RouteStyle.NameOf)];

    public IEnumerable<XElement> Draw() => Ticks()
        .Concat(solution.Routes.Select(Row))
        .Concat(Notes.Select((note, line) => Label(Margin, RowMiddle(solution.Routes.Count + line + 1), note)));

    private IEnumerable<XElement> Ticks()
    {
        long[] roundSpans = [1, 10, Minute, 5 * Minute, 15 * Minute, Hour, 2 * Hour, 6 * Hour, Day];
        var inDays = Day * (1 + (Span / MostTicks / Day));
        var apart = roundSpans.FirstOrDefault(span => Span / span <= MostTicks, inDays);
        for (var time = (_first + apart - 1) / apart * apart; time <= solution.LastReturn; time += apart)
        {
            var line = $"M{Left(time)} {top + 6}V{RowMiddle(solution.Routes.Count - 1) + BarHeight}";
            yield return Element("path", [("d", line), ("stroke", FaintInk), ("stroke-opacity", 0.25)]);
            yield return Label(Left(time) + 3, top, Clock(time, apart));
        }
    }

    /// <summary>The time of day where the routes end within the first day, and otherwise the file's seconds.</summary>
    private string Clock(long time, long apart) =>
        solution.LastReturn <= Day && apart >= Minute ? ClockTimes.Format(time) : $"{time}";

    private XElement Row(FleetRoute route, int number)
    {
        var colour = RouteStyle.ColourOf(number);
        var middle = RowMiddle(number);
        var line = $"M{Left(route.Steps[0].Arrival)} {middle}H{Left(route.Steps[^1].Arrival)}";
        return Element(
            "g",
            [("class", "timeline")],
            Title($"{RouteStyle.NameOf(route)}: cost {route.Cost}"),
            Label(Margin, middle + 4, $"vehicle {route.VehicleId}"),
            Element("path", [("d", line), ("stroke", colour), ("stroke-width", 1.5)]),
            route.Steps.Skip(1).SkipLast(1).Select(step => Bar(step, middle, colour)));
    }

    private XElement Bar(FleetStep step, double middle, string colour)
    {
        var beginning = step.Arrival + step.Waiting;
        var width = Math.Max(1, Math.Round(Left(beginning + step.Setup + step.Service) - Left(beginning), 1));
        return Element(
            "rect",
            [
                ("x", Left(beginning)), ("y", middle - (BarHeight / 2)), ("width", width), ("height", BarHeight),
                ("fill", step.Type == StepType.Break ? Ink : colour),
            ],
            Title($"{RouteStyle.NameOf(step)} begins at {beginning}"));
    }

    private double RowMiddle(int row) => top + ((row + 1) * RowHeight);

    private double Left(long time) =>
        Math.Round(Margin + NameWidth + ((Width - (2 * Margin) - NameWidth) * (time - _first) / Span), 1);
}
