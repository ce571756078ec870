using System.Text.Json.Nodes;
using Solver.Core.Rounds;

namespace Solver.Sheets.Travel;

/// <summary>
/// What to send a routing service for the travel times among some places. Solver itself sends nothing.
/// </summary>
public static class RoutingRequest
{
    /// <summary>For OSRM the end of the URL's path; for the others the body of a POST.</summary>
    /// <param name="service">Who is asked.</param>
    /// <param name="places">The places, in the order of the matrix.</param>
    public static string For(RoutingService service, IReadOnlyList<Coordinates> places)
    {
        JsonArray ListOf(Func<Coordinates, JsonNode> node) => [.. places.Select(node)];
        static JsonNode Named(Coordinates at) => new JsonObject { ["lat"] = at.Latitude, ["lon"] = at.Longitude };
        return service switch
        {
            RoutingService.Osrm =>
                string.Join(';', places.Select(at => $"{at.Longitude:0.######},{at.Latitude:0.######}")),
            RoutingService.Openrouteservice =>
                new JsonObject { ["locations"] = ListOf(at => new JsonArray(at.Longitude, at.Latitude)) }
                    .ToJsonString(),
            _ => new JsonObject { ["sources"] = ListOf(Named), ["targets"] = ListOf(Named), ["costing"] = "auto" }
                .ToJsonString(),
        };
    }
}
