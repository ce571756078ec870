using System.Text.Json;
using Solver.Core.Rounds;
using Solver.Roads.Calls;
using Solver.Roads.Geometry;

namespace Solver.Roads.Routers;

/// <summary>OSRM's table and route services. A server has one profile, whatever the path says.</summary>
internal sealed class Osrm(ServiceLink link, string profile) : Router(link, profile, Defaults)
{
    /// <summary>
    /// All places are in the URL, and proxies take about 8 KB of that. A single row or column needs no list of indices.
    /// </summary>
    private static readonly RouterLimits Defaults =
        new(Pairs: 100 * 100, RoutePoints: 500) { Points = 300, PointsOfLine = 1100 };

    public override Task<Page> FetchPageAsync(
        Coordinates[] sources, Coordinates[] targets, DateTime? departure, CancellationToken cancellation)
    {
        // A list that is left out stands for all places. A row or a column then gains one cell, which is passed over.
        var count = sources.Length + targets.Length;
        var hasRoom = count <= LimitsAt(departure).Pairs;
        var asksAllTargets = hasRoom && sources.Length == 1;
        var asksAllSources = hasRoom && targets.Length == 1 && !asksAllTargets;
        var query = "annotations=duration,distance&generate_hints=false"
            + (asksAllSources ? "" : $"&sources={Indices(0, sources.Length)}")
            + (asksAllTargets ? "" : $"&destinations={Indices(sources.Length, targets.Length)}");
        var rows = asksAllSources ? count : sources.Length;
        var columns = asksAllTargets ? count : targets.Length;
        var firstColumn = columns - targets.Length;
        return Link.AskAsync(PathOf("table", [.. sources, .. targets]), query, body: null, Read, cancellation);

        Page Read(Reply reply)
        {
            var table = BodyOf(reply);
            var cellAt = CellsOf(table, rows, columns);
            var reached = table.GetProperty("destinations").Items(columns)[firstColumn..];
            return PageOf(
                [.. sources.Zip(table.GetProperty("sources").Items(rows), WaypointOf)],
                [.. targets.Zip(reached, WaypointOf)],
                (source, target) => cellAt(source, firstColumn + target));
        }
    }

    public override Task<StreetLeg[]> FetchLegsAsync(Coordinates[] places, CancellationToken cancellation)
    {
        // The table lets a vehicle turn round at a stop, so the route must too. Each leg's annotation has one entry
        // for each segment, which tells where to cut the line.
        const string Query =
            "continue_straight=false&overview=full&geometries=polyline6&annotations=distance&generate_hints=false";
        return Link.AskAsync(PathOf("route", places), Query, body: null, Read, cancellation);

        StreetLeg[] Read(Reply reply)
        {
            var route = BodyOf(reply).GetProperty("routes")[0];
            var line = Polyline.Decode(route.GetProperty("geometry").GetString() ?? "", Polyline.Fine);
            var last = 0;
            return Array.ConvertAll(route.GetProperty("legs").Items(places.Length - 1), leg =>
            {
                var first = last;
                last += leg.GetProperty("annotation").GetProperty("distance").GetArrayLength();
                return new StreetLeg(Stretch(line, first, last), leg.GetProperty("duration").GetDouble());
            });
        }
    }

    protected override Objection? ObjectionIn(JsonElement refusal) => refusal.Member("code")?.ToString() switch
    {
        "TooBig" => Objection.TooLarge,
        "NoSegment" or "NoRoute" or "NoTable" => Objection.Unconnected,
        _ => null,
    };

    private static string Indices(int first, int count) => string.Join(';', Enumerable.Range(first, count));

    private static Waypoint WaypointOf(Coordinates asked, JsonElement waypoint) =>
        new(asked, waypoint.GetProperty("distance").GetDouble());

    private string PathOf(string service, Coordinates[] places) =>
        $"{service}/v1/{Profile}/polyline6({Uri.EscapeDataString(Polyline.Encode(places, Polyline.Fine))})";
}
