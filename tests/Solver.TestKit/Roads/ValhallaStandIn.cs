using System.Globalization;

namespace Solver.TestKit.Roads;

/// <summary>Valhalla 3.5. One unconnected place makes it refuse a whole request.</summary>
public sealed class ValhallaStandIn : StandIn
{
    /// <summary>A leg that begins from 7:00 to 8:59 takes so many times as long.</summary>
    public const int RushFactor = 2;

    private const int MostRoutePoints = 20;

    /// <summary>Its <c>max_matrix_location_pairs</c>.</summary>
    public int MostPairs { get; init; } = 2500;

    /// <summary>Whether its <c>max_timedep_distance_matrix</c> has been raised.</summary>
    public bool KnowsHours { get; init; }

    /// <inheritdoc />
    protected override HttpResponseMessage Answer(Asked asked) => asked.Url.AbsolutePath switch
    {
        "/sources_to_targets" => AnswerMatrix(asked, SpotsAt(asked, "sources"), SpotsAt(asked, "targets")),
        "/route" => AnswerRoute(SpotsAt(asked, "locations")),
        _ => Json(new { error_code = 106, error = "Try any of: '/route' '/sources_to_targets'" }, 404),
    };

    private static Spot[] SpotsAt(Asked asked, string key) =>
        [.. asked.Body![key]!.AsArray().Select(spot => new Spot((double)spot!["lon"]!, (double)spot["lat"]!))];

    private static HttpResponseMessage? RefusalOf(Spot[] places, bool isTooLarge) =>
        isTooLarge ? Json(new { error_code = 150, error = "Exceeded max locations" }, 400)
        : AreUnconnected(places) ? Json(new { error_code = 170, error = "Locations are in unconnected regions" }, 400)
        : null;

    private static HttpResponseMessage AnswerRoute(Spot[] places)
    {
        var legs = LegsOf(places).Select(leg => new
        {
            shape = PlainPolyline.Encode(Town.Way(leg.From, leg.To), decimals: 6),
            summary = new { time = Town.Seconds(leg.From, leg.To) },
        });
        return RefusalOf(places, places.Length > MostRoutePoints) ?? Json(new { trip = new { legs } });
    }

    private HttpResponseMessage AnswerMatrix(Asked asked, Spot[] sources, Spot[] targets)
    {
        // In both cases it goes on without the time, and with status 200.
        var isTimed = KnowsHours && sources.Length <= targets.Length;
        var departure = isTimed ? (string?)asked.Body!["date_time"]?["value"] : null;
        var isRush = departure is not null && DateTime.Parse(departure, CultureInfo.InvariantCulture).Hour is 7 or 8;
        object CellOf(Spot from, Spot to) => new
        {
            time = Town.Seconds(from, to) * (isRush ? RushFactor : 1),
            distance = Town.Metres(from, to) / 1000,
            date_time = departure,
        };
        static object SnappedOf(Spot spot) => new { lon = Town.OnRoad(spot).Longitude, lat = spot.Latitude };

        return RefusalOf([.. sources, .. targets], sources.Length * targets.Length > MostPairs) ?? Json(new
        {
            sources = sources.Select(SnappedOf),
            targets = targets.Select(SnappedOf),
            sources_to_targets = Table(sources, targets, CellOf),
        });
    }
}
