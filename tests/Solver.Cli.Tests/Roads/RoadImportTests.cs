using System.Text.Json;
using System.Text.Json.Nodes;
using Solver.TestKit.Roads;

namespace Solver.Cli.Tests.Roads;

/// <summary><c>solver import</c> with a router and a geocoder.</summary>
public sealed class RoadImportTests : CommandTest, IAsyncDisposable
{
    private const string Addresses = "Name,Address\nDepot,1 Long Street\nDeli,2 Long Street\n";

    private readonly OsrmStandIn _router = new();
    private readonly GeocoderStandIn _geocoder = new();
    private readonly StandInHost _routerHost;
    private readonly StandInHost _geocoderHost;

    public RoadImportTests()
    {
        _routerHost = new(_router);
        _geocoderHost = new(_geocoder);
    }

    public async ValueTask DisposeAsync()
    {
        await _routerHost.DisposeAsync();
        await _geocoderHost.DisposeAsync();
        Dispose();
    }

    [Fact]
    public async Task Addresses_become_a_round_on_the_routers_times_and_nothing_is_asked_twice()
    {
        Spot[] places = [GeocoderStandIn.House(1), GeocoderStandIn.House(2), GeocoderStandIn.House(3)];

        var first = (await ImportAsync($"{Addresses}Kiosk,3 Long Street")).Expect(0);
        (await ImportAsync($"{Addresses}Kiosk,3 Long Street")).Expect(0);

        Assert.Equal(TimesOf(places), Durations());
        Assert.Equal((1, 3), (_router.Requests.Count, _geocoder.Requests.Count));
        Assert.Contains("© OpenStreetMap contributors", first.Errors);
        Assert.DoesNotContain("estimate", first.Errors);
    }

    [Fact]
    public async Task Without_a_geocoder_the_fault_says_that_one_would_help()
    {
        Write("stops.csv", Addresses);

        var outcome = await RunAsync("import ~/stops.csv --out ~/rounds");

        Assert.Contains("addresses are looked up only with a --geocoder", outcome.Expect(1).Errors);
    }

    [Fact]
    public async Task Vans_are_not_said_to_be_missing_while_their_depot_is_in_doubt()
    {
        Write("vans.csv", "Name,Shift\nVan 1,8:00-16:00");

        var asked = await ImportAsync("Name,Address\nDepot,3 Church Lane\nDeli,2 Long Street", "--vehicles ~/vans.csv");

        Assert.Contains("it is not certain where '3 Church Lane' is", asked.Expect(1).Errors);
        Assert.DoesNotContain("no vehicles", asked.Errors);
    }

    [Fact]
    public async Task Traffic_factors_apply_on_top_of_the_routers_times()
    {
        (await ImportAsync(Addresses, "--traffic 2")).Expect(0);

        Assert.Equal(TimesOf([GeocoderStandIn.House(1), GeocoderStandIn.House(2)], factor: 2), Durations());
    }

    [Fact]
    public async Task Doubtful_and_missing_places_stop_the_import_until_they_are_settled_for_good()
    {
        const string Sheet = $"{Addresses}Vicar,3 Church Lane\nHut,1 Nowhere\nBarn,2 Nowhere";

        var asked = (await ImportAsync(Sheet)).Expect(1);

        Assert.Contains("it is not certain where '3 Church Lane' is", asked.Errors);
        Assert.Contains("--place 4=2  3, Church Lane, Southam (50.01,10.07)", asked.Errors);
        Assert.Contains("the address '1 Nowhere' is not found", asked.Errors);
        Assert.False(Directory.Exists(PathOf("rounds")));

        (await ImportAsync(Sheet, "--place 4=2 --place 5=50.05,10.05 --place 6=skip")).Expect(0);
        var nextDay = (await ImportAsync($"{Addresses}Barn,2 Nowhere\nHut,1 NOWHERE\nVicar,3 Church Lane")).Expect(0);

        Spot[] places =
            [GeocoderStandIn.House(1), GeocoderStandIn.House(2), new(10.05, 50.05), GeocoderStandIn.Southam];
        Assert.Equal(TimesOf(places), Durations());
        Assert.Contains("'Barn' is left out", nextDay.Errors);
        Assert.Contains("not certain", (await ImportAsync(Sheet, "--place 4=forget")).Expect(1).Errors);
    }

    [Theory]
    [InlineData("4=3", "the row has 2 candidates")]
    [InlineData("4=50,10", "the row has 2 candidates")]
    [InlineData("9=skip", "no stop with an address or coordinates is in that row")]
    [InlineData("4", "write a row")]
    public async Task A_wrong_choice_is_named_and_none_beside_it_is_remembered(string choice, string cause)
    {
        const string Sheet = $"{Addresses}Vicar,3 Church Lane";

        Assert.Contains(cause, (await ImportAsync(Sheet, $"--place 4=1 --place {choice}")).Expect(2).Errors);
        Assert.Contains("not certain", (await ImportAsync(Sheet)).Expect(1).Errors);
    }

    [Fact]
    public async Task A_stop_at_sea_and_one_on_an_island_are_named()
    {
        const string Sheet = "Name,Lat,Lon\nDepot,50.01,10.01\nDeli,50.02,10.01\nKiosk,50.03,10.01\n"
            + "Buoy,50.05,10.1168\nIsle,50.15,10.05";

        var errors = (await ImportAsync(Sheet)).Expect(1).Errors;

        Assert.Contains("'Buoy' lies 1201 m from the nearest road", errors);
        Assert.Contains("'Isle' is cut off", errors);
        (await ImportAsync(Sheet, "--road-distance 1300 --place 6=skip")).Expect(0);
    }

    [Fact]
    public async Task A_router_that_fails_is_named_and_estimates_come_only_on_request()
    {
        _router.FailAfter(0, 404);

        var errors = (await ImportAsync(Addresses)).Expect(1).Errors;

        Assert.Contains($"OSRM at {_routerHost.Url}", errors);
        Assert.False(Directory.Exists(PathOf("rounds")));
        Assert.Contains("estimate", (await ImportAsync(Addresses, "--speed 30")).Expect(0).Errors);
    }

    [Theory]
    [InlineData("--profile bike", "no router serves the profile 'bike', but only: car")]
    [InlineData("--hours 7:00", "OSRM has the same travel times all day")]
    public async Task What_the_router_cannot_give_is_refused(string options, string cause) =>
        Assert.Contains(cause, (await ImportAsync(Addresses, options)).Expect(1).Errors);

    [Fact]
    public async Task Valhalla_gives_a_period_for_each_hour()
    {
        await using var valhalla = new StandInHost(new ValhallaStandIn { KnowsHours = true });

        (await ImportAsync(Addresses, $"--router car:valhalla={valhalla.Url} --hours 7:30,11:00")).Expect(0);

        Spot[] places = [GeocoderStandIn.House(1), GeocoderStandIn.House(2)];
        var periods = Profile()["periods"]!.AsArray();
        Assert.Equal(11 * 3600, (int)periods[1]!["from"]!);
        Assert.Equal(TimesOf(places, ValhallaStandIn.RushFactor), periods[0]!["durations"].Deserialize<int[][]>());
        Assert.Equal(TimesOf(places), periods[1]!["durations"].Deserialize<int[][]>());
    }

    [Theory]
    [InlineData("osrm", "/table/v1/driving/")]
    [InlineData("openrouteservice", "/v2/matrix/driving-car")]
    [InlineData("valhalla", "/sources_to_targets")]
    public async Task The_reply_to_a_printed_request_is_taken_as_a_matrix(string kind, string path)
    {
        Write("stops.csv", "Name,Lat,Lon\nDepot,50.02,10.01\nDeli,50.07,10.05");
        var request = (await RunAsync($"import ~/stops.csv --request {kind}")).Expect(0).Output.Trim();
        using var router = new HttpClient(kind switch
        {
            "osrm" => new OsrmStandIn(),
            "valhalla" => new ValhallaStandIn(),
            _ => new OpenrouteserviceStandIn(),
        });
        using var body = new StringContent(request, null, "application/json");
        var cancellation = TestContext.Current.CancellationToken;

        using var reply = kind == "osrm"
            ? await router.GetAsync($"http://127.0.0.1{path}{request}", cancellation)
            : await router.PostAsync($"http://127.0.0.1{path}", body, cancellation);
        Write("matrix.json", await reply.Content.ReadAsStringAsync(cancellation));
        (await RunAsync("import ~/stops.csv --matrix ~/matrix.json --out ~/rounds")).Expect(0);

        Assert.Equal(TimesOf([new(10.01, 50.02), new(10.05, 50.07)]), Durations());
    }

    private static int[][] TimesOf(Spot[] places, int factor = 1) =>
        Array.ConvertAll(places, from => Array.ConvertAll(places, to => factor * (int)Town.Seconds(from, to)!));

    private JsonNode Profile() => JsonNode.Parse(Read("rounds/stops.json"))!["matrices"]!["car"]!;

    private int[][] Durations() => (Profile()["periods"]?[0] ?? Profile())["durations"].Deserialize<int[][]>()!;

    private Task<Outcome> ImportAsync(string sheet, string options = "")
    {
        Write("stops.csv", sheet);
        return RunAsync(
            $"import ~/stops.csv --out ~/rounds --cache ~/cache --router osrm={_routerHost.Url} "
            + $"--geocoder nominatim={_geocoderHost.Url} {options}");
    }
}
