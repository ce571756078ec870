using Solver.Core.Messages;
using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

/// <summary>Makes sure that the dates and zones of a sheet, which a round does not keep, hide no difference.</summary>
internal static class OneDay
{
    /// <param name="stops">All rows.</param>
    /// <param name="hasNightShift">Whether the times before noon have a date of their own.</param>
    /// <param name="remarks">Is told of each row that differs from most.</param>
    public static void Check(IReadOnlyList<StopRow> stops, bool hasNightShift, Remarks remarks)
    {
        var ends = stops.SelectMany(stop => stop.Hours.Ends.Select(end => (stop.Row, End: end))).ToList();
        bool IsNextMorning(WrittenTime time) => hasNightShift && time.Seconds < ClockTimes.Noon;
        var besideTimes = ends.GroupBy(each => IsNextMorning(each.End), each => (each.Row, each.End.Date));
        var inColumn = stops.GroupBy(
            stop => stop.Hours.Ends.Take(1).Any(IsNextMorning), stop => (stop.Row, Date: stop.Hours.Day));
        foreach (var (row, day, usualRow, usual) in besideTimes.Concat(inColumn).SelectMany(Outliers))
        {
            remarks.Fault(
                row,
                new Message(
                    "window.otherDay", $"'{day}' is another day than '{usual}' in row {usualRow}; keep to one day"));
        }

        foreach (var (row, zone, usualRow, usual) in Outliers(ends.Select(each => (each.Row, each.End.Zone))))
        {
            remarks.Fault(
                row,
                new Message(
                    "window.otherZone",
                    $"the time zone {zone} differs from {usual} in row {usualRow}; keep to one clock"));
        }

        if (ends.Exists(each => each.End.Zone == "+0000"))
        {
            remarks.Notice(
                null,
                new Message(
                    "window.utc", "the times are in UTC, and are read as they stand; is that the couriers' clock?"));
        }
    }

    private static IEnumerable<(int Row, string Value, int UsualRow, string Usual)> Outliers(
        IEnumerable<(int Row, string? Value)> values)
    {
        var groups = values.Where(each => each.Value is not null).GroupBy(each => each.Value!, each => each.Row)
            .OrderByDescending(rows => rows.Count()).ToList();
        return groups.Skip(1).SelectMany(rows => rows.Select(row => (row, rows.Key, groups[0].First(), groups[0].Key)));
    }
}
