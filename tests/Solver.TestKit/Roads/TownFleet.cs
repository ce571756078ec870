using System.Text.Json;
using System.Text.Json.Nodes;

namespace Solver.TestKit.Roads;

/// <summary>Fleets in <see cref="Town"/> that have only coordinates.</summary>
public static class TownFleet
{
    /// <summary>The vans start and end at the first place, and each other place has a job.</summary>
    public static JsonObject Of(Spot[] places, int vans = 2)
    {
        static double[] LocationOf(Spot spot) => [spot.Longitude, spot.Latitude];
        var depot = LocationOf(places[0]);
        return JsonSerializer.SerializeToNode(new
        {
            vehicles = Enumerable.Range(1, vans).Select(id => new { id, start = depot, end = depot }),
            jobs = places.Skip(1).Select((place, id) => new { id, location = LocationOf(place) }),
        })!.AsObject();
    }

    /// <summary>The places of a solution's route, in their order.</summary>
    public static Spot[] PlacesOf(JsonNode route) =>
    [
        .. route["steps"]!.AsArray().Select(step => step!["location"]!)
            .Select(location => new Spot((double)location[0]!, (double)location[1]!)),
    ];

    /// <summary>The driving that a route really takes.</summary>
    public static int SecondsOf(JsonNode route) => (int)LegsOf(route).Sum(leg => Town.Seconds(leg.From, leg.To))!;

    /// <summary>The geometry that a route should have.</summary>
    public static string GeometryOf(JsonNode route) => PlainPolyline.Encode(
        LegsOf(route).SelectMany(leg => Town.Way(leg.From, leg.To).Skip(1)).Prepend(PlacesOf(route)[0]), decimals: 5);

    private static IEnumerable<(Spot From, Spot To)> LegsOf(JsonNode route) =>
        PlacesOf(route).Zip(PlacesOf(route).Skip(1));
}
