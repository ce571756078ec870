using System.Globalization;
using System.Text.RegularExpressions;

namespace Solver.TestKit.Roads;

/// <summary>
/// Nominatim at <c>/search</c> and Photon at <c>/api</c>. They know the houses 1 to 1000 of Long Street, and a Church
/// Lane both in Northam and in Southam. For another number they offer the street.
/// </summary>
public sealed class GeocoderStandIn : StandIn
{
    private static readonly Spot[] LongStreet = Town.Houses(1000, seed: 2);

    /// <summary>Where Church Lane is in Northam.</summary>
    public static Spot Northam { get; } = new(10.02, 50.09);

    /// <summary>Where Church Lane is in Southam.</summary>
    public static Spot Southam { get; } = new(10.07, 50.01);

    /// <summary>Where a house of Long Street is.</summary>
    public static Spot House(int number) => LongStreet[number - 1];

    /// <inheritdoc />
    protected override HttpResponseMessage Answer(Asked asked)
    {
        var isPhoton = asked.Url.AbsolutePath == "/api";
        if (!isPhoton && !asked.Headers.Contains("User-Agent: "))
        {
            return Text(403, "<html>Access blocked</html>");
        }

        var hits = Find(asked.Query["q"] ?? "", forgivesSlips: isPhoton);
        return Json(isPhoton ? new { features = hits.Select(FeatureOf) } : hits.Select(PlaceOf));
    }

    private static Hit[] Find(string address, bool forgivesSlips)
    {
        bool Has(string pattern) => Regex.IsMatch(address, pattern, RegexOptions.IgnoreCase);

        var number = int.TryParse(Regex.Match(address, @"\d+").Value, out var parsed) ? parsed : 0;
        if (Has("long st") || (forgivesSlips && Has("lo.g st")))
        {
            var isKnown = number >= 1 && number <= LongStreet.Length;
            return [new(isKnown ? $"{number}" : null, "Long Street", "Midtown", House(isKnown ? number : 1))];
        }

        Hit LaneIn(string city, Spot at) => new($"{number}", "Church Lane", city, at);
        Hit[] lanes = [LaneIn("Northam", Northam), LaneIn("Southam", Southam)];
        return Has("church lane") ? Array.FindAll(lanes, lane => Has(lane.City) || !Has("(nor|sou)tham")) : [];
    }

    private static object PlaceOf(Hit hit) => new
    {
        lon = hit.At.Longitude.ToString(CultureInfo.InvariantCulture),
        lat = hit.At.Latitude.ToString(CultureInfo.InvariantCulture),
        place_rank = hit.Number is null ? 26 : 30,
        display_name = $"{hit.Number}, {hit.Street}, {hit.City}".TrimStart(',', ' '),
        address = new { house_number = hit.Number },
    };

    private static object FeatureOf(Hit hit) => new
    {
        geometry = new { coordinates = new[] { hit.At.Longitude, hit.At.Latitude } },
        properties = new
        {
            type = hit.Number is null ? "street" : "house",
            housenumber = hit.Number,
            street = hit.Street,
            city = hit.City,
        },
    };

    private sealed record Hit(string? Number, string Street, string City, Spot At);
}
