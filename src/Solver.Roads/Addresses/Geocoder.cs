using System.Globalization;
using System.Text.Json;
using Solver.Roads.Calls;

namespace Solver.Roads.Addresses;

/// <summary>One server that looks addresses up. Thread-safe.</summary>
internal abstract class Geocoder(ServiceLink link, string path, string options)
{
    private const int MostCandidates = 5;

    public ServiceLink Link => link;

    /// <summary>What it offers, the likeliest first.</summary>
    public Task<Candidate[]> SearchAsync(string address, CancellationToken cancellation)
    {
        var query = $"q={Uri.EscapeDataString(address)}&limit={MostCandidates}{options}";
        return link.AskAsync(path, query, body: null, Read, cancellation);

        Candidate[] Read(Reply reply) => reply.IsSuccess
            ? [.. PlacesIn(reply.Body).EnumerateArray().Take(MostCandidates).Select(each => CandidateOf(each, address))]
            : throw link.Refusal(reply);
    }

    protected abstract JsonElement PlacesIn(JsonElement reply);

    protected abstract Candidate CandidateOf(JsonElement place, string address);
}

/// <summary>Nominatim matches words exactly, but offers the street if it lacks the house.</summary>
internal sealed class Nominatim(ServiceLink link) : Geocoder(link, "search", "&format=jsonv2&addressdetails=1")
{
    /// <summary>The ranks from this to 30 are houses and single buildings.</summary>
    private const int RankOfHouse = 28;

    protected override JsonElement PlacesIn(JsonElement reply) => reply;

    protected override Candidate CandidateOf(JsonElement place, string address)
    {
        // It gives coordinates as text, and older versions the rank too.
        double NumberAt(string key) => double.Parse(place.GetProperty(key).ToString(), CultureInfo.InvariantCulture);

        var label = place.GetProperty("display_name").ToString();
        var number = place.Member("address")?.Member("house_number")?.ToString();
        var isExact = NumberAt("place_rank") >= RankOfHouse && AddressWords.HasNumberOf(address, number, label);
        return new(label, ReplyValues.OnGlobe(NumberAt("lon"), NumberAt("lat")), isExact);
    }
}

/// <summary>Photon forgives slips, and gives no score. So a house counts only if it has every word asked for.</summary>
internal sealed class Photon(ServiceLink link) : Geocoder(link, "api", options: "")
{
    private static readonly string[] PartsOfLabel =
        ["name", "housenumber", "street", "district", "city", "postcode", "state", "country"];

    protected override JsonElement PlacesIn(JsonElement reply) => reply.GetProperty("features");

    protected override Candidate CandidateOf(JsonElement place, string address)
    {
        var properties = place.GetProperty("properties");
        string? PartAt(string key) => properties.Member(key)?.ToString();

        var label = string.Join(", ", PartsOfLabel.Select(PartAt).OfType<string>().Distinct());
        var isExact = PartAt("type") == "house"
            && AddressWords.HasNumberOf(address, PartAt("housenumber"), label)
            && AddressWords.HasWordsOf(address, $"{label} {PartAt("county")} {PartAt("countrycode")}");
        return new(label, place.GetProperty("geometry").GetProperty("coordinates").Position(), isExact);
    }
}
