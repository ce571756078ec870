using System.Text.Json;
using System.Text.Json.Nodes;
using Solver.Core.Rounds;
using Solver.Roads.Calls;
using Solver.Roads.Geometry;

namespace Solver.Roads.Routers;

/// <summary>openrouteservice's matrix and directions. A server with a key is taken to be the hosted one.</summary>
internal sealed class Openrouteservice(ServiceLink link, string profile)
    : Router(link, profile, new(link.Address.HasKey ? HostedPairs : DefaultPairs, RoutePoints: 50))
{
    private const int HostedPairs = 3500;
    private const int DefaultPairs = 2500;

    /// <summary>A radius that lets a place be moved as far as the server allows, as its matrix does.</summary>
    private const int AnyRadius = -1;

    public override Task<Page> FetchPageAsync(
        Coordinates[] sources, Coordinates[] targets, DateTime? departure, CancellationToken cancellation)
    {
        var body = new JsonObject
        {
            ["locations"] = PositionsOf([.. sources, .. targets]),
            ["sources"] = Indices(0, sources.Length),
            ["destinations"] = Indices(sources.Length, targets.Length),
            ["metrics"] = new JsonArray("duration", "distance"),
            ["units"] = "m",
        };
        return Link.AskAsync($"v2/matrix/{Profile}", query: "", body, Read, cancellation);

        Page Read(Reply reply)
        {
            var matrix = BodyOf(reply);
            return PageOf(
                [.. sources.Zip(matrix.GetProperty("sources").Items(sources.Length), WaypointOf)],
                [.. targets.Zip(matrix.GetProperty("destinations").Items(targets.Length), WaypointOf)],
                CellsOf(matrix, sources.Length, targets.Length));
        }
    }

    public override Task<StreetLeg[]> FetchLegsAsync(Coordinates[] places, CancellationToken cancellation)
    {
        var body = new JsonObject
        {
            ["coordinates"] = PositionsOf(places),
            ["radiuses"] = new JsonArray([.. places.Select(_ => (JsonNode)AnyRadius)]),
        };
        return Link.AskAsync($"v2/directions/{Profile}/json", query: "", body, Read, cancellation);

        StreetLeg[] Read(Reply reply)
        {
            var route = BodyOf(reply).GetProperty("routes")[0];
            var line = Polyline.Decode(route.GetProperty("geometry").GetString() ?? "", Polyline.Usual);
            var stops = Array.ConvertAll(route.GetProperty("way_points").Items(places.Length), at => at.GetInt32());

            // A duration of 0 is left out.
            StreetLeg LegOf(JsonElement segment, int leg) =>
                new(Stretch(line, stops[leg], stops[leg + 1]), segment.Member("duration")?.GetDouble() ?? 0);
            return [.. route.GetProperty("segments").Items(places.Length - 1).Select(LegOf)];
        }
    }

    protected override int PairsBelow(int refused) => refused > DefaultPairs ? DefaultPairs : base.PairsBelow(refused);

    protected override Objection? ObjectionIn(JsonElement refusal) =>
        refusal.Member("error")?.Member("code")?.ToString() switch
        {
            "2004" or "6004" => Objection.TooLarge,

            // No route; a place of a route, or of a matrix, is not found.
            "2009" or "2010" or "6010" => Objection.Unconnected,
            _ => null,
        };

    private static JsonArray PositionsOf(Coordinates[] places) =>
        [.. places.Select(at => new JsonArray(at.Longitude, at.Latitude))];

    private static JsonArray Indices(int first, int count) =>
        [.. Enumerable.Range(first, count).Select(index => (JsonNode)$"{index}")];

    /// <summary>A place with no road near it is null, and a distance of 0 may be left out.</summary>
    private static Waypoint WaypointOf(Coordinates asked, JsonElement met) => met.ValueKind == JsonValueKind.Null
        ? new(asked, double.PositiveInfinity)
        : new(asked, met.Member("snapped_distance")?.GetDouble() ?? 0);
}
