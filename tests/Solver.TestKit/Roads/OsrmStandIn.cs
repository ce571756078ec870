using System.Globalization;
using System.Text.RegularExpressions;

namespace Solver.TestKit.Roads;

/// <summary>OSRM 5.27 behind a proxy. It moves any place to a road, and has <c>null</c> for no way.</summary>
public sealed class OsrmStandIn : StandIn
{
    private const int MostRoutePoints = 500;

    /// <summary>What a route loses at each stop unless it may turn round there.</summary>
    private const int SecondsRoundTheBlock = 60;

    /// <summary>Its <c>--max-table-size</c>, whose square is the most cells.</summary>
    public int MostTableSize { get; init; } = 100;

    /// <summary>The longest request line of the proxy; this is nginx's default.</summary>
    public int LongestUrl { get; init; } = 8192;

    /// <inheritdoc />
    protected override HttpResponseMessage Answer(Asked asked)
    {
        if (asked.Url.PathAndQuery.Length > LongestUrl)
        {
            return Text(414, "<html>414 Request-URI Too Large</html>");
        }

        var path = Uri.UnescapeDataString(asked.Url.AbsolutePath);
        var parts = Regex.Match(
            path, @"/(?<service>table|route)/v1/\w+/(polyline6\((?<line>.+)\)|(?<list>[-0-9.,;]+))$");
        var places = parts.Groups["list"].Success
            ? Array.ConvertAll(parts.Groups["list"].Value.Split(';'), SpotOf)
            : PlainPolyline.Decode(parts.Groups["line"].Value, decimals: 6);
        return places.Length < 2 ? Refusal("InvalidUrl", "URL string malformed")
            : parts.Groups["service"].Value == "table" ? AnswerTable(asked, places)
            : AnswerRoute(asked, places);
    }

    private static Spot SpotOf(string pair)
    {
        var degrees = Array.ConvertAll(pair.Split(','), text => double.Parse(text, CultureInfo.InvariantCulture));
        return new(degrees[0], degrees[1]);
    }

    private static HttpResponseMessage Refusal(string code, string message) => Json(new { code, message }, 400);

    private static HttpResponseMessage AnswerRoute(Asked asked, Spot[] places)
    {
        if (places.Length > MostRoutePoints || AreUnconnected(places))
        {
            return Refusal(places.Length > MostRoutePoints ? "TooBig" : "NoRoute", "No route");
        }

        var detour = asked.Query["continue_straight"] == "false" ? 0 : SecondsRoundTheBlock;
        var legs = LegsOf(places).Select(leg => new
        {
            duration = Town.Seconds(leg.From, leg.To) + detour,
            annotation = new { distance = new int[2] },
        });
        var geometry = PlainPolyline.Encode(LineOf(places), asked.Query["geometries"] == "polyline6" ? 6 : 5);
        return Json(new { code = "Ok", routes = new[] { new { geometry, legs } } });
    }

    private HttpResponseMessage AnswerTable(Asked asked, Spot[] places)
    {
        Spot[] Chosen(string key) => asked.Query[key] is { } indices
            ? [.. indices.Split(';').Select(index => places[int.Parse(index, CultureInfo.InvariantCulture)])]
            : places;
        static object WaypointOf(Spot spot) => new
        {
            location = new[] { Town.OnRoad(spot).Longitude, spot.Latitude },
            distance = Town.MetresToRoad(spot),
        };

        var sources = Chosen("sources");
        var targets = Chosen("destinations");
        return sources.Length * targets.Length > MostTableSize * MostTableSize
            ? Refusal("TooBig", "Too many table coordinates")
            : Json(new
            {
                code = "Ok",
                sources = sources.Select(WaypointOf),
                destinations = targets.Select(WaypointOf),
                durations = Table(sources, targets, Town.Seconds),
                distances = asked.Query["annotations"] == "duration,distance"
                    ? Table(sources, targets, Town.Metres)
                    : null,
            });
    }
}
