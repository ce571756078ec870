using System.Text.Json.Nodes;

namespace Solver.LiveOsrm;

/// <summary>Asks an OSRM server in the plainest way, with none of the product's code.</summary>
internal sealed class PlainOsrm(string url) : IDisposable
{
    /// <summary>The stops lie within this of the centre, before they are moved to a road. It is about 1.5 km.</summary>
    private const double DegreesAround = 0.015;

    private const int MostTriesPerStop = 30;

    private readonly HttpClient _http = new() { Timeout = TimeSpan.FromMinutes(5) };

    public void Dispose() => _http.Dispose();

    /// <summary>Different places on roads near a point, with a way from the first to each and back.</summary>
    public async Task<Spot[]> FindStopsAsync(Spot near, int count)
    {
        var centre = await NearestAsync(near);
        var random = new Random(1);
        double Offset() => DegreesAround * ((2 * random.NextDouble()) - 1);

        var stops = new List<Spot>();
        for (var tries = 0; stops.Count < count; tries++)
        {
            if (tries > MostTriesPerStop * count)
            {
                throw new InvalidOperationException($"The map has too few roads near {centre}; choose a NEAR.");
            }

            var stop = await NearestAsync(new(centre.Longitude + Offset(), centre.Latitude + Offset()));
            if (!stops.Contains(stop) && await AreJoinedAsync(stops.FirstOrDefault(stop), stop))
            {
                stops.Add(stop);
            }
        }

        return [.. stops];
    }

    public Task<JsonNode> TableAsync(IEnumerable<Spot> places) =>
        AskAsync("table", places, "annotations=duration,distance");

    public async Task<JsonNode> RouteAsync(IEnumerable<Spot> places) =>
        (await AskAsync("route", places, "continue_straight=false&overview=full&geometries=polyline6"))["routes"]![0]!;

    private async Task<bool> AreJoinedAsync(Spot one, Spot other) =>
        (await TableAsync([one, other]))["durations"] is JsonArray rows && (rows[0]![1], rows[1]![0]) is ({ }, { });

    private async Task<Spot> NearestAsync(Spot spot)
    {
        var location = (await AskAsync("nearest", [spot], "number=1"))["waypoints"]![0]!["location"]!;
        return new((double)location[0]!, (double)location[1]!);
    }

    private async Task<JsonNode> AskAsync(string service, IEnumerable<Spot> places, string query)
    {
        var path = string.Join(';', places.Select(place => $"{place.Longitude:F6},{place.Latitude:F6}"));
        using var reply = await _http.GetAsync($"{url.TrimEnd('/')}/{service}/v1/driving/{path}?{query}");
        var text = await reply.Content.ReadAsStringAsync();
        return reply.IsSuccessStatusCode
            ? JsonNode.Parse(text)!
            : throw new InvalidOperationException($"{url} refuses a {service} request: {text}");
    }
}
