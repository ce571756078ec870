using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

/// <summary>Deals a sheet's stops out to their couriers, and gives each courier a depot and a shift.</summary>
internal static class Couriers
{
    public const int DefaultStart = 8 * ClockTimes.Hour;

    /// <summary>One list for each courier, in the order of their first stops. The rows in it have windows.</summary>
    /// <param name="stops">All rows; at least one.</param>
    /// <param name="depots">Those that are depots; at least one.</param>
    /// <param name="start">The user's choice of the time of leaving, if any.</param>
    /// <param name="remarks">Is told what is amiss, and what is assumed.</param>
    public static List<CourierList> Deal(
        IReadOnlyList<StopRow> stops, List<StopRow> depots, int? start, Remarks remarks)
    {
        var deliveries = stops.Except(depots).ToList();
        if (deliveries.Count == 0)
        {
            remarks.Fault(null, new Message("sheet.onlyDepot", "there is no stop but the depot"));
        }

        depots = depots.ConvertAll(depot => depot with { Windows = HoursOf(depot, start ?? DefaultStart, remarks) });
        if (start is null && depots.Exists(depot => OpeningOf(depot) is null))
        {
            remarks.Notice(
                null,
                new Message(
                    "sheet.defaultStart",
                    $"no start time is given, so couriers leave at {ClockTimes.Format(DefaultStart)}"));
        }

        var groups = deliveries.Where(stop => !stop.IsGarbled).GroupBy(stop => KeyOf(stop.Courier)).ToList();
        foreach (var stop in groups.Where(group => group.Key == "" && groups.Count > 1).SelectMany(group => group))
        {
            remarks.Fault(stop.Row, new Message("stop.noCourier", "the stop has no courier"));
        }

        var byCourier = depots.ToLookup(depot => KeyOf(depot.Courier));
        var lists = new List<CourierList>();
        var isEveryDepotClear = true;
        foreach (var own in groups)
        {
            // Of several depots, a courier has the one in whose row it is named, or else the one that names nobody.
            var homes = depots.Count == 1 ? depots : [.. byCourier[byCourier.Contains(own.Key) ? own.Key : ""]];
            if (homes.Count != 1)
            {
                isEveryDepotClear = false;
                var rows = string.Join(", ", depots.Select(depot => depot.Row));
                remarks.Fault(
                    own.First().Row,
                    new Message(
                        "depot.several", $"rows {rows} are all depots; choose one, or give each a courier of its own"),
                    Question.Depot);
            }

            lists.Add(ListOf([.. own], homes.FirstOrDefault(depots[0]), start, remarks));
        }

        var unused = depots.Except(lists.Select(list => list.Depot));
        foreach (var idle in isEveryDepotClear && lists.Count > 0 ? unused : [])
        {
            remarks.Fault(
                idle.Row,
                new Message("depot.idle", "no round starts at this depot, since other rows are depots too; choose one"),
                Question.Depot);
        }

        return lists;
    }

    /// <summary>The same for all ways to type one name.</summary>
    public static string KeyOf(string? courier) =>
        string.Join(' ', Spelling.Plain(courier ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static long? OpeningOf(StopRow depot) => depot.Windows is [{ Start: > 0 } first, ..] ? first.Start : null;

    /// <summary>A depot that only says when it closes does so after the couriers leave.</summary>
    public static List<TimeWindow> HoursOf(StopRow depot, int start, Remarks remarks)
    {
        var opens = depot.Hours.Windows.Concat(depot.Hours.Limits).Any(window => window.From is not null);
        return DayWindows.Of(depot, opens ? null : new(start, DayWindows.NoEnd), remarks);
    }

    private static TimeWindow ShiftOf(StopRow depot, int? chosenStart)
    {
        var start = chosenStart ?? OpeningOf(depot) ?? DefaultStart;
        var end = depot.Windows.Max(window => (long?)window.End) ?? DayWindows.NoEnd;
        var isAfterMidnight = start < OpeningOf(depot) && end != DayWindows.NoEnd && start + ClockTimes.Day < end;
        return new(isAfterMidnight ? start + ClockTimes.Day : start, end);
    }

    private static CourierList ListOf(List<StopRow> stops, StopRow depot, int? start, Remarks remarks)
    {
        var shift = ShiftOf(depot, start);
        var leaving = ClockTimes.Format(shift.Start);
        if (shift.End <= shift.Start)
        {
            remarks.Fault(
                depot.Row,
                new Message("depot.closesEarly", $"the depot closes before the courier leaves at {leaving}"));
        }

        if (stops.Count > RoundLimits.MostJobs)
        {
            remarks.Fault(
                stops[RoundLimits.MostJobs].Row,
                new Message(
                    "sheet.tooManyStops",
                    $"the courier has {stops.Count} stops, but a round can have at most {RoundLimits.MostJobs}"));
        }

        if (DayWindows.EndOfNight(shift) is not null)
        {
            remarks.Notice(
                depot.Row,
                new Message(
                    "window.nightShift",
                    $"the shift from {leaving} passes midnight, so early times are on the next day"));
        }

        var placed = stops.ConvertAll(stop => stop with { Windows = DayWindows.Of(stop, shift, remarks) });
        foreach (var stop in placed.Where(stop => stop.Windows.Max(window => (long?)window.End) < shift.Start))
        {
            remarks.Notice(
                stop.Row,
                new Message(
                    "window.closesBeforeStart",
                    $"the stop closes before the courier leaves at {leaving}; is pm meant?"));
        }

        return new(stops[0].Courier, depot, shift, placed);
    }
}
