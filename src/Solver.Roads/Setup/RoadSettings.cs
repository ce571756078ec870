using Solver.Roads.Addresses;
using Solver.Roads.Calls;

namespace Solver.Roads.Setup;

/// <summary>
/// The servers that the operator has named. There is no default, and nothing in a request or a file can name another.
/// </summary>
public sealed class RoadSettings
{
    /// <summary>A house may stand back from its road, but hardly further than this.</summary>
    public const int DefaultMetresToRoad = 300;

    /// <summary>The public servers, which allow one request a second.</summary>
    private static readonly string[] PublicGeocoders = ["nominatim.openstreetmap.org", "photon.komoot.io"];

    private readonly ServiceAddress? _geocoder;

    /// <param name="routers">Each as <c>[PROFILE:]KIND[/ITS-PROFILE]=URL</c>.</param>
    /// <param name="routerKey">For openrouteservice.</param>
    /// <param name="geocoder">As <c>KIND=URL</c>.</param>
    /// <exception cref="FormatException">One cannot be used. The message names its option, but never a URL.</exception>
    public RoadSettings(IEnumerable<string> routers, string? routerKey = null, string? geocoder = null)
    {
        if (routerKey?.All(letter => letter is >= ' ' and <= '~') == false)
        {
            throw new FormatException("--router-key must be printable ASCII, since it travels in a header");
        }

        Routers = [.. routers.Select(text => Of("--router", () => new RouterChoice(text, routerKey)))];
        _geocoder = geocoder is null ? null : Of("--geocoder", () => GeocoderOf(geocoder));
        var claims = Routers.CountBy(router => router.IsForOneProfile ? router.UsualProfiles[0] : "");
        if (claims.Any(claim => claim.Value > 1))
        {
            throw new FormatException(
                "--router names two servers for one profile; write the second like bike:osrm=URL");
        }
    }

    /// <summary>No router and no geocoder.</summary>
    public static RoadSettings None { get; } = new([]);

    /// <summary>A stop that is further from a road than this is not served unseen.</summary>
    public int MostMetresToRoad { get; init; } = DefaultMetresToRoad;

    public bool HasRouter => Routers.Count > 0;

    public bool HasGeocoder => _geocoder is not null;

    internal IReadOnlyList<RouterChoice> Routers { get; }

    internal static Uri UrlOf(string text) =>
        Uri.TryCreate(text.Trim(), UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", Host: not "" }
            ? url
            : throw new FormatException("needs a URL that starts with http:// or https://");

    internal Geocoder? ConnectGeocoder(HttpClient http, TimeProvider clock)
    {
        if (_geocoder is null)
        {
            return null;
        }

        var spacing = PublicGeocoders.Contains(_geocoder.Host) ? TimeSpan.FromSeconds(1) : (TimeSpan?)null;
        var link = new ServiceLink(_geocoder, http, clock, spacing);
        return _geocoder.Product == nameof(Nominatim) ? new Nominatim(link) : new Photon(link);
    }

    private static ServiceAddress GeocoderOf(string text)
    {
        string[] products = [nameof(Nominatim), nameof(Photon)];
        return text.Split('=', 2) is [var kind, var url]
            && Array.Find(products, name => name.Equals(kind, StringComparison.OrdinalIgnoreCase)) is { } product
                ? new(product, UrlOf(url))
                : throw new FormatException("must read like nominatim=URL or photon=URL");
    }

    private static T Of<T>(string option, Func<T> parse)
    {
        try
        {
            return parse();
        }
        catch (FormatException error)
        {
            throw new FormatException($"{option} {error.Message}");
        }
    }
}
