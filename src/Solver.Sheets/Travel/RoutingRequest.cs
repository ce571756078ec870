using System.Text.Json.Nodes;
using Solver.Core.Rounds;

namespace Solver.Sheets.Travel;

/// <summary>
/// What a user may send a routing service by hand, for the travel times among some places.
/// </summary>
public static class RoutingRequest
{
    /// <summary>The most places of one request, unless the service's operator has raised that.</summary>
    public static int UsualMostPlaces(RoutingService service) => service == RoutingService.Osrm ? 100 : 50;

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
