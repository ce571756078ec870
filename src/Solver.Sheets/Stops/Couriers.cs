using Solver.Core.Rounds;
using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

/// <summary>Finds a sheet's depot, and deals its other stops out to their couriers.</summary>
internal static class Couriers
{
    private const int DefaultStart = 8 * 3600;

    /// <summary>One list for each courier, in the order of their first stops.</summary>
    /// <param name="stops">All rows; at least one.</param>
    /// <param name="depotName">The user's choice of depot, by name or row, if any.</param>
    /// <param name="start">The user's choice of the time of leaving, if any.</param>
    /// <param name="remarks">Is told what is amiss, and what is assumed.</param>
    public static List<CourierList> Deal(IReadOnlyList<StopRow> stops, string? depotName, int? start, Remarks remarks)
    {
        var depots = DepotsOf(stops, depotName, remarks);
        if (start is null && depots.Exists(depot => OpeningOf(depot) is null))
        {
            remarks.Notice(null, $"no start time is given, so couriers leave at {ClockTimes.Format(DefaultStart)}");
        }

        var groups = stops.Except(depots).GroupBy(stop => KeyOf(stop.Courier)).ToList();
        if (groups.Count == 0)
        {
            remarks.Fault(null, "there is no stop but the depot");
        }

        foreach (var stop in groups.Where(group => group.Key == "" && groups.Count > 1).SelectMany(group => group))
        {
            remarks.Fault(stop.Row, "the stop has no courier");
        }

        List<CourierList> lists =
        [
            .. from own in groups
               let depot = DepotOf(own.First(), depots, remarks)
               where depot is not null
               select ListOf([.. own], depot, start ?? OpeningOf(depot) ?? DefaultStart, remarks),
        ];
        foreach (var idle in remarks.HasFault ? [] : depots.Except(lists.Select(list => list.Depot)))
        {
            remarks.Fault(idle.Row, "no round starts at this depot, since other rows are depots too; choose one");
        }

        return lists;
    }

    private static string KeyOf(string? courier) =>
        string.Join(' ', Spelling.Plain(courier ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static long? OpeningOf(StopRow depot) => depot.Windows is [{ Start: > 0 } first, ..] ? first.Start : null;

    private static List<StopRow> DepotsOf(IReadOnlyList<StopRow> stops, string? name, Remarks remarks)
    {
        List<StopRow> depots =
        [
            .. stops.Where(stop => name is null
                ? stop.IsCalledDepot
                : Spelling.Plain(stop.Name) == Spelling.Plain(name) || $"{stop.Row}" == name),
        ];
        if (depots.Count > 0)
        {
            return depots;
        }

        if (name is null)
        {
            remarks.Notice(stops[0].Row, $"the first stop, '{stops[0].Name}', is taken as the depot");
        }
        else
        {
            remarks.Fault(null, $"no stop is named '{name}', so it cannot be the depot");
        }

        return [stops[0]];
    }

    /// <summary>
    /// Of several depots, a courier has the one in whose row it is named, or else the one that names nobody.
    /// </summary>
    private static StopRow? DepotOf(StopRow stop, List<StopRow> depots, Remarks remarks)
    {
        var byCourier = depots.ToLookup(depot => KeyOf(depot.Courier));
        var courier = KeyOf(stop.Courier);
        var own = depots.Count == 1 ? depots : [.. byCourier[byCourier.Contains(courier) ? courier : ""]];
        if (own.Count != 1)
        {
            var rows = string.Join(", ", depots.Select(depot => depot.Row));
            remarks.Fault(stop.Row, $"rows {rows} are all depots; choose one, or give each a courier of its own");
        }

        return own.Count == 1 ? own[0] : null;
    }

    private static CourierList ListOf(List<StopRow> stops, StopRow depot, long start, Remarks remarks)
    {
        var shift = new TimeWindow(start, depot.Windows.Max(window => (long?)window.End) ?? WindowText.NoEnd);
        var leaving = ClockTimes.Format(start);
        if (shift.End <= start)
        {
            remarks.Fault(depot.Row, $"the depot closes before the courier leaves at {leaving}");
        }

        if (stops.Count > RoundLimits.MostJobs)
        {
            remarks.Fault(
                stops[RoundLimits.MostJobs].Row,
                $"the courier has {stops.Count} stops, but a round can have at most {RoundLimits.MostJobs}");
        }

        foreach (var stop in stops.Where(stop => stop.Windows.Max(window => (long?)window.End) < start))
        {
            remarks.Notice(stop.Row, $"the stop closes before the courier leaves at {leaving}; is pm meant?");
        }

        return new(stops[0].Courier, depot, shift, stops);
    }
}
