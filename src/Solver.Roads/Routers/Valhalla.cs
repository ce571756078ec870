using System.Text.Json;
using System.Text.Json.Nodes;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Roads.Calls;
using Solver.Roads.Geometry;

namespace Solver.Roads.Routers;

/// <summary>Valhalla's matrix and route actions. A profile is one of its costings.</summary>
/// <remarks>
/// It drops a matrix's time of departure if there are more sources than targets, or if the places lie further apart
/// than its <c>max_timedep_distance_matrix</c>. That is 0 by default, and then not even its <c>warnings</c> say so. The
/// one sure sign is that a cell which was timed has a <c>date_time</c>.
/// </remarks>
internal sealed class Valhalla(ServiceLink link, string profile)
    : Router(link, profile, new(Pairs: 2500, RoutePoints: 20))
{
    private const int DepartAt = 1;
    private const int MetresPerKilometre = 1000;

    public override bool KnowsHours => true;

    public override RouterLimits LimitsAt(DateTime? departure)
    {
        var limits = base.LimitsAt(departure);
        return departure is null ? limits : limits with { Sources = (int)Math.Sqrt(limits.Pairs) };
    }

    public override Task<Page> FetchPageAsync(
        Coordinates[] sources, Coordinates[] targets, DateTime? departure, CancellationToken cancellation)
    {
        var lacking = departure is null ? 0 : Math.Max(0, sources.Length - targets.Length);
        Coordinates[] padded = [.. targets, .. Enumerable.Repeat(targets[0], lacking)];
        var body = new JsonObject
        {
            ["sources"] = LocationsOf(sources),
            ["targets"] = LocationsOf(padded),
            ["costing"] = Profile,
            ["units"] = "kilometers",
            ["verbose"] = true,
        };
        if (departure is { } time)
        {
            body["date_time"] = new JsonObject { ["type"] = DepartAt, ["value"] = $"{time:yyyy-MM-dd'T'HH:mm}" };
        }

        return Link.AskAsync("sources_to_targets", query: "", body, Read, cancellation);

        Page Read(Reply reply)
        {
            var matrix = BodyOf(reply);
            var rows = matrix.GetProperty("sources_to_targets").Items(sources.Length);
            var cells = Array.ConvertAll(rows, row => row.Items(padded.Length));
            if (departure is not null && cells.SelectMany(row => row).Any(IsUntimed))
            {
                throw Link.Failure(
                    new Message(
                        "roads.ignoresHours",
                        "ignores the time of day; raise its service_limits.max_timedep_distance_matrix above the "
                        + "distance between the stops, and build its time zones"));
            }

            return PageOf(
                [.. sources.Zip(SnappedIn(matrix.GetProperty("sources"), sources.Length), WaypointOf)],
                [.. targets.Zip(SnappedIn(matrix.GetProperty("targets"), padded.Length), WaypointOf)],
                (source, target) => CellOf(cells[source][target]));
        }
    }

    public override Task<StreetLeg[]> FetchLegsAsync(Coordinates[] places, CancellationToken cancellation)
    {
        var body = new JsonObject
        {
            ["locations"] = LocationsOf(places),
            ["costing"] = Profile,
            ["directions_type"] = "none",
        };
        return Link.AskAsync("route", query: "", body, Read, cancellation);

        StreetLeg[] Read(Reply reply) =>
            Array.ConvertAll(BodyOf(reply).GetProperty("trip").GetProperty("legs").Items(places.Length - 1), LegOf);
    }

    protected override Objection? ObjectionIn(JsonElement refusal) => refusal.Member("error_code")?.ToString() switch
    {
        "150" => Objection.TooLarge,

        // Too far apart; in unconnected regions; no road near; no path.
        "154" or "170" or "171" or "442" => Objection.Unconnected,
        _ => null,
    };

    private static JsonArray LocationsOf(Coordinates[] places) =>
        [.. places.Select(at => new JsonObject { ["lat"] = at.Latitude, ["lon"] = at.Longitude })];

    private static bool IsUntimed(JsonElement cell) =>
        cell.Member("time")?.GetDouble() > 0 && cell.Member("date_time") is null;

    private static (double?, double?) CellOf(JsonElement cell) => cell.GetProperty("time").ValueKind switch
    {
        JsonValueKind.Null => (null, null),
        _ => (cell.GetProperty("time").GetDouble(), cell.GetProperty("distance").GetDouble() * MetresPerKilometre),
    };

    /// <summary>Older versions put the list inside another.</summary>
    private static JsonElement[] SnappedIn(JsonElement list, int count) =>
        (list[0].ValueKind == JsonValueKind.Array ? list[0] : list).Items(count);

    private static Waypoint WaypointOf(Coordinates asked, JsonElement snapped)
    {
        if (snapped.ValueKind == JsonValueKind.Null)
        {
            return new(asked, double.PositiveInfinity);
        }

        var longitude = snapped.GetProperty("lon").GetDouble();
        var onRoad = ReplyValues.OnGlobe(longitude, snapped.GetProperty("lat").GetDouble());
        return new(asked, Sphere.Metres(asked, onRoad));
    }

    private static StreetLeg LegOf(JsonElement leg)
    {
        var line = Polyline.Decode(leg.GetProperty("shape").GetString() ?? "", Polyline.Fine);
        return new(Stretch(line, 0, line.Length - 1), leg.GetProperty("summary").GetProperty("time").GetDouble());
    }
}
