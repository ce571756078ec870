using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using Solver.Roads.Setup;
using Solver.TestKit.Roads;

namespace Solver.Service.Tests.Api;

/// <summary>A service whose operator has named a router and a geocoder.</summary>
public sealed class RoadTests : IAsyncDisposable
{
    private const string Secret = "key-in-the-url";

    private static readonly Spot[] Places = [new(10.01, 50.02), new(10.05, 50.07), new(10.08, 50.01)];

    private readonly Servers _servers;
    private readonly OsrmStandIn _router = new();
    private readonly GeocoderStandIn _geocoder = new();
    private readonly StandInHost _routerHost;
    private readonly StandInHost _geocoderHost;

    public RoadTests(Servers servers)
    {
        _servers = servers;
        _routerHost = new(_router);
        _geocoderHost = new(_geocoder);
    }

    public async ValueTask DisposeAsync()
    {
        await _routerHost.DisposeAsync();
        await _geocoderHost.DisposeAsync();
    }

    [Theory]
    [InlineData("/", true)]
    [InlineData("/", false)]
    [InlineData("/api/solve?time=1h&geometry=true", true)]
    [InlineData("/api/solve?time=1h", false)]
    public async Task Coordinates_get_their_times_and_on_request_their_streets(string path, bool withGeometry)
    {
        await using var service = await StartAsync();
        var fleet = TownFleet.Of(Places);
        fleet["options"] = new JsonObject { ["g"] = withGeometry && path == "/" };

        var answer = await ApiClient.ReadAsync<JsonNode>(await PostAsync(service, path, fleet));

        var route = Assert.Single(answer["routes"]!.AsArray())!;
        Assert.Equal(TownFleet.SecondsOf(route), (int)route["duration"]!);
        Assert.Equal(withGeometry ? TownFleet.GeometryOf(route) : null, (string?)route["geometry"]);
    }

    [Fact]
    public async Task A_router_that_fails_gives_VROOMs_routing_error_without_its_key()
    {
        await using var service = await StartAsync();
        _router.FailAfter(0, 404);

        using var response = await PostAsync(service, "/api/solve", TownFleet.Of(Places));

        var answer = await ApiClient.ReadAsync<JsonNode>(response, HttpStatusCode.BadGateway);
        Assert.Equal(3, (int)answer["code"]!);
        Assert.Contains($"OSRM at {_routerHost.Url}", (string)answer["error"]!);
        Assert.DoesNotContain(Secret, $"{answer}");
        Assert.Equal(Secret, _router.Requests[0].Query["key"]);
    }

    [Fact]
    public async Task A_jobs_inputs_are_stored_with_their_matrices_and_one_at_sea_fails_alone()
    {
        await using var service = await StartAsync();
        var atSea = TownFleet.Of([.. Places, Town.AtSea]).ToJsonString();
        var inTown = TownFleet.Of(Places).ToJsonString();

        var id = await service.Api.SubmitAsync([new("a.json", inTown), InputFile.Zip("b.zip", ("b.json", atSea))]);
        var job = await service.Api.WaitForEndAsync(id);

        var solution = await service.Api.GetAsync<JsonNode>($"/api/jobs/{id}/inputs/1/tour");
        Assert.Equal(TownFleet.SecondsOf(solution["routes"]![0]!), job.Inputs[0].BestTime);
        Assert.Contains("jobs[2].location: lies 1201 m from the nearest road", job.Inputs[1].Error);
    }

    [Fact]
    public async Task Submit_rejoins_a_job_whose_input_has_only_coordinates()
    {
        await using var service = await StartAsync();
        using var folder = new TempFolder();
        folder.Write("a.json", TownFleet.Of(Places).ToJsonString());

        foreach (var output in new[] { "first", "rejoined" })
        {
            await using var submit = SolverExecutable.Start(
                "submit", folder.PathOf("a.json"), "--out", folder.PathOf(output), "--server", $"{service.Url}",
                "--idempotency-key", "the-job");

            (await submit.WaitForExitAsync()).Expect(0);
            Assert.True(File.Exists(folder.PathOf($"{output}/a.solution.json")));
        }
    }

    [Fact]
    public async Task A_page_gets_the_streets_between_a_rounds_own_stops_and_no_others()
    {
        await using var service = await StartAsync();
        var id = await service.Api.SubmitAsync([new("a.json", TownFleet.Of(Places, vans: 1).ToJsonString())]);
        await service.Api.WaitForEndAsync(id);
        var path = $"/api/jobs/{id}/inputs/1/map/streets?through=";

        var streets = await service.Api.GetAsync<JsonNode>($"{path}start,1");

        Assert.Equal(Town.Way(Places[0], Places[2]), PlainPolyline.Decode((string)streets["legs"]![0]!, decimals: 5));
        await ApiClient.RefusedAsync(service.Api.SendAsync("GET", $"{path}0,2"), HttpStatusCode.BadRequest, "place");
        _router.FailAfter(0, 404);
        var failure = await ApiClient.RefusedAsync(
            service.Api.SendAsync("GET", $"{path}0,1"), HttpStatusCode.BadGateway, "no streets now");
        Assert.DoesNotContain(_routerHost.Url, failure.Detail);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Addresses_and_corrections_outlast_the_process_until_they_are_cleared(bool onPostgres)
    {
        using var data = new TempFolder();
        var postgres = onPostgres ? await _servers.NewDatabaseAsync() : null;
        await using (var first = await StartAsync(postgres, data.Path))
        {
            Assert.Equal("found doubtful", await StatesAsync(first));
            var location = new { longitude = 10.1, latitude = 50 };
            var move = new { key = "3 church lane", action = "move", location };
            (await PostAsync(first, "/api/places", move)).EnsureSuccessStatusCode();
        }

        await using var second = await StartAsync(postgres, data.Path);
        Assert.Equal(("found corrected", 2), (await StatesAsync(second), _geocoder.Requests.Count));
        (await second.Api.SendAsync("DELETE", "/api/places")).EnsureSuccessStatusCode();
        Assert.Equal(("found doubtful", 4), (await StatesAsync(second), _geocoder.Requests.Count));
    }

    [Theory]
    [InlineData("""{"key": "a", "action": "move"}""")]
    [InlineData("""{"key": "a", "action": "move", "location": {}}""")]
    [InlineData("""{"key": "a", "action": "move", "location": {"longitude": 10, "latitude": 91}}""")]
    [InlineData("""{"action": "skip"}""")]
    [InlineData("""{"key": "a"}""")]
    public async Task A_decision_that_lacks_a_part_is_refused(string decision)
    {
        await using var service = await StartAsync();

        await ApiClient.RefusedAsync(
            PostAsync(service, "/api/places", JsonNode.Parse(decision)!), HttpStatusCode.BadRequest, "'key'");
    }

    private static Task<HttpResponseMessage> PostAsync(LocalService service, string path, object body) =>
        service.Api.Http.PostAsJsonAsync(path, body, Cancellation);

    /// <summary>Asks as the page does, until the lookups are done.</summary>
    private static async Task<string> StatesAsync(LocalService service)
    {
        var bytes = Encoding.UTF8.GetBytes("Name,Address\nDepot,1 Long Street\nVicar,3 Church Lane");
        async Task<JsonNode> PreviewAsync() => await ApiClient.ReadAsync<JsonNode>(
            await PostAsync(service, "/api/sheets/preview", new { sheet = new { name = "a.csv", bytes } }));

        var preview = await Wait.ForAsync(PreviewAsync, answer => answer["pending"] is null);
        return string.Join(' ', preview["places"]!.AsArray().Select(place => place!["state"]));
    }

    private Task<LocalService> StartAsync(string? postgres = null, string? dataFolder = null)
    {
        var roads = new RoadSettings([$"osrm={_routerHost.Url}?key={Secret}"], geocoder: $"photon={_geocoderHost.Url}");
        return LocalService.StartAsync(postgres: postgres, dataFolder: dataFolder, roads: roads);
    }
}
