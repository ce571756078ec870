using System.Globalization;

namespace Solver.TestKit.Roads;

/// <summary>openrouteservice 9, as one's own server or as the hosted one.</summary>
public sealed class OpenrouteserviceStandIn : StandIn
{
    private const int MostWaypoints = 50;

    /// <summary>If it has one, it is the hosted service, and demands it.</summary>
    public string? Key { get; init; }

    private int MostPairs => Key is null ? 2500 : 3500;

    /// <inheritdoc />
    protected override HttpResponseMessage Answer(Asked asked)
    {
        if (Key is not null && !asked.Headers.ReplaceLineEndings("\n").Contains($"Authorization: {Key}\n"))
        {
            return Json(new { error = "Access to this API has been disallowed" }, 403);
        }

        return asked.Url.AbsolutePath.Split('/') switch
        {
            [.., "v2", "matrix", _] => AnswerMatrix(asked, SpotsAt(asked, "locations")),
            [.., "v2", "directions", _, "json"] => AnswerRoute(SpotsAt(asked, "coordinates")),
            _ => Text(404, "Not Found"),
        };
    }

    private static Spot[] SpotsAt(Asked asked, string key) =>
        [.. asked.Body![key]!.AsArray().Select(spot => new Spot((double)spot![0]!, (double)spot[1]!))];

    private static HttpResponseMessage Refusal(int code, string message, int status = 400) =>
        Json(new { error = new { code, message } }, status);

    private static HttpResponseMessage AnswerRoute(Spot[] places)
    {
        var route = new
        {
            geometry = PlainPolyline.Encode(LineOf(places), decimals: 5),
            way_points = places.Select((_, index) => 2 * index),
            segments = LegsOf(places).Select(leg => new { duration = Town.Seconds(leg.From, leg.To) }),
        };
        return places.Length > MostWaypoints ? Refusal(2004, "Too many waypoints")
            : AreUnconnected(places) ? Refusal(2009, "Route could not be found", 404)
            : Json(new { routes = new[] { route } });
    }

    private HttpResponseMessage AnswerMatrix(Asked asked, Spot[] places)
    {
        // A request that chooses none means all.
        Spot[] Chosen(string key) => asked.Body![key] is { } chosen
            ? [.. chosen.AsArray().Select(at => places[int.Parse($"{at}", CultureInfo.InvariantCulture)])]
            : places;
        static object SnappedOf(Spot spot) => new { snapped_distance = Town.MetresToRoad(spot) };

        var sources = Chosen("sources");
        var targets = Chosen("destinations");
        return sources.Length * targets.Length > MostPairs
            ? Refusal(6004, $"Only a total of {MostPairs} routes are allowed.")
            : Json(new
            {
                sources = sources.Select(SnappedOf),
                destinations = targets.Select(SnappedOf),
                durations = Table(sources, targets, Town.Seconds),
                distances = Table(sources, targets, Town.Metres),
            });
    }
}
