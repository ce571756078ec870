using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Roads;
using Solver.Roads.Calls;
using Solver.Roads.Matrices;
using Solver.Sheets.Places;
using Solver.Sheets.Stops;
using Solver.Sheets.Values;

namespace Solver.Sheets.Travel;

/// <summary>Asks a router for the legs within each courier's list, and names the stops that no road leads to.</summary>
internal sealed class RoadLegs
{
    /// <summary>Each is a whole matrix more to fetch and to keep.</summary>
    private const int MostHours = 12;

    private readonly RoadServices _roads;
    private readonly Remarks _remarks;
    private readonly string _profile;
    private readonly DateTime _midnight;

    /// <summary>In seconds from midnight, ascending; none for times that hold all day.</summary>
    private readonly List<int> _hours;

    /// <summary>Reads the settings, whose faults become remarks.</summary>
    public RoadLegs(RoadServices roads, ImportSettings settings, Remarks remarks)
    {
        _roads = roads;
        _remarks = remarks;
        _profile = settings.Profile ?? roads.Profiles[0];
        _midnight = settings.Day?.ToDateTime(TimeOnly.MinValue) ?? DateTime.Today;
        _hours = remarks.Attempt(() => ParseHours(settings.Hours ?? "")) ?? [];
        if (_hours.Count > 0 && !string.IsNullOrWhiteSpace(settings.Traffic))
        {
            remarks.Fault(null, new Message("traffic.besideHours", "give traffic as factors or as hours, not as both"));
        }

        if (roads.FindObjection(_profile, hasDeparture: _hours.Count > 0) is { } objection)
        {
            remarks.Fault(null, objection);
        }
    }

    /// <summary>Null if the lookup has paused, or the router has failed.</summary>
    /// <param name="lists">Stops that have no place yet are passed over, so that the others are judged at once.</param>
    /// <param name="factors">Scale the times that hold all day.</param>
    /// <param name="placer">Is told of each stop that no road leads to.</param>
    /// <param name="lookup">This run of requests.</param>
    public async Task<DayOfTraffic?> FetchAsync(
        IReadOnlyList<CourierList> lists, IReadOnlyList<TrafficFactor> factors, StopPlacer placer, Lookup lookup)
    {
        var placed = lists
            .Select(list => list.Stops.Prepend(list.Depot).Where(stop => stop.Location is not null).ToList())
            .ToList();
        var departures = _hours.Select(hour => (DateTime?)_midnight.AddSeconds(hour)).DefaultIfEmpty().ToList();
        var questions =
            from departure in departures
            from stops in placed
            select new MatrixQuestion(_profile, [.. stops.Select(stop => stop.Location!.Value)], departure);
        if (await TryFetchAsync([.. questions], lookup) is not { } matrices)
        {
            return null;
        }

        foreach (var (stops, matrix) in placed.Zip(matrices))
        {
            NameUnreachable(stops, matrix, placer);
        }

        var listOfRow = lists.Index().SelectMany(list => list.Item.Stops, (list, stop) => (stop.Row, list.Index))
            .ToDictionary();
        Func<StopRow, StopRow, double?> LegsAt(int period) => (from, to) =>
        {
            // A depot may serve several lists, so the leg's other end tells which.
            var list = listOfRow.GetValueOrDefault(from.Row, listOfRow.GetValueOrDefault(to.Row));
            return from.Row == to.Row ? 0 : SecondsIn(matrices[(period * lists.Count) + list], from, to);
        };

        return _hours is []
            ? DayOfTraffic.Scaled(LegsAt(period: 0), factors)
            : new([.. _hours.Select((hour, period) => new DayOfTraffic.Period(hour, LegsAt(period)))]);
    }

    private static List<int> ParseHours(string text)
    {
        var times = text.Split(
            [',', ';', '，', '、'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        List<int> hours = [.. times.Select(time => ClockTimes.Parse(time)).Distinct().Order()];
        return hours.Count <= MostHours
            ? hours
            : throw new BadValueException(
                new Message("traffic.tooManyHours", $"the router can be asked for up to {MostHours} times of day"));
    }

    private static double? SecondsIn(RoadMatrix matrix, StopRow from, StopRow to)
    {
        var seconds = matrix.Seconds(matrix.IndexOf(from.Location!.Value), matrix.IndexOf(to.Location!.Value));
        return seconds == TrafficPeriod.NoWay ? null : seconds;
    }

    private async Task<IReadOnlyList<RoadMatrix>?> TryFetchAsync(List<MatrixQuestion> questions, Lookup lookup)
    {
        try
        {
            return await _roads.FetchAsync(questions, lookup);
        }
        catch (RoadServiceException failure)
        {
            _remarks.Fault(null, Message.Of(failure), Question.Router);
            return null;
        }
    }

    private void NameUnreachable(List<StopRow> stops, RoadMatrix matrix, StopPlacer placer)
    {
        foreach (var stop in stops)
        {
            var place = matrix.IndexOf(stop.Location!.Value);
            if (Obstacle.At(matrix, place, _roads.Settings.MostMetresToRoad) is { } obstacle)
            {
                placer.Refuse(stop, obstacle);
            }
        }
    }
}
