using System.Text;
using Solver.Roads;
using Solver.Roads.Addresses;
using Solver.Roads.Calls;
using Solver.Roads.Setup;
using Solver.Sheets;
using Solver.TestKit;
using Solver.TestKit.Roads;

namespace Solver.Benchmarks;

/// <summary>
/// How many requests a sheet of 1,000 addresses and the whole matrix among them take: at first, a second time, and with
/// one stop more. Each is a run of its own, against stand-ins that enforce each product's default limits.
/// </summary>
internal static class RoadRequests
{
    private const int Stops = 1000;

    /// <summary>So that no round is too long.</summary>
    private const int Couriers = 5;

    public static async Task RunAsync()
    {
        Console.WriteLine("| Router | Cells in a request | Fewest possible | At first | Again | One stop more |");
        Console.WriteLine("|---|---|---|---|---|---|");
        await MeasureAsync("osrm", new OsrmStandIn(), cellsInRequest: 10_000);
        await MeasureAsync("valhalla", new ValhallaStandIn(), cellsInRequest: 2_500);
        await MeasureAsync("openrouteservice", new OpenrouteserviceStandIn(), cellsInRequest: 2_500);
        Console.WriteLine("\nEach cell has the requests to the router, and in brackets those to the geocoder.");
    }

    private static async Task MeasureAsync(string kind, StandIn router, int cellsInRequest)
    {
        using var cache = new TempFolder();
        var geocoder = new GeocoderStandIn();
        await using var routerHost = new StandInHost(router);
        await using var geocoderHost = new StandInHost(geocoder);
        var settings = new RoadSettings([$"{kind}={routerHost.Url}"], geocoder: $"nominatim={geocoderHost.Url}");

        async Task<string> ImportAsync(IEnumerable<string> addresses)
        {
            var routerBefore = router.Requests.Count;
            var geocoderBefore = geocoder.Requests.Count;
            var rows = addresses.Select((address, row) => row == 0 ? $"{address};" : $"{address};Van {row % Couriers}");
            var text = string.Join('\n', rows.Prepend("Address;Courier"));
            var sheet = new NamedFile("stops.csv", Encoding.UTF8.GetBytes(text));
            var book = new AddressFolder(cache.PathOf("book"));
            using var roads = new RoadServices(settings, book, cache.PathOf("pages"));
            var lookup = new Lookup(CancellationToken.None);

            // An import would ask only for the legs within each round, but a fleet needs them all.
            var import = await SheetImport.ReadAsync(sheet, new() { UseEstimates = true }, roads, lookup);
            if (import.HasFault)
            {
                throw new InvalidOperationException($"{import.Remarks[0]}");
            }

            await roads.FetchAsync([new("car", [.. import.Stops.Select(stop => stop.Location!.Value)])], lookup);
            return $"{router.Requests.Count - routerBefore} ({geocoder.Requests.Count - geocoderBefore})";
        }

        var houses = Enumerable.Range(1, Stops).Select(number => $"{number} Long Street").ToList();
        var first = await ImportAsync(houses);
        var again = await ImportAsync(houses);
        var more = await ImportAsync([.. houses, "1 Church Lane, Northam"]);
        var fewest = Stops * Stops / cellsInRequest;
        Console.WriteLine($"| {kind} | {cellsInRequest:N0} | {fewest} | {first} | {again} | {more} |");
    }
}
