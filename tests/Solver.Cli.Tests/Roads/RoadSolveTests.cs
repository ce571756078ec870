using System.Text.Json.Nodes;
using Solver.TestKit.Roads;

namespace Solver.Cli.Tests.Roads;

/// <summary><c>solver solve</c> and <c>solver render</c> on inputs that have only coordinates.</summary>
public sealed class RoadSolveTests : CommandTest, IAsyncDisposable
{
    private static readonly Spot[] Places =
        [new(10.01, 50.02), new(10.05, 50.07), new(10.08, 50.01), new(10.03, 50.04)];

    private readonly OsrmStandIn _router = new();
    private readonly StandInHost _host;

    public RoadSolveTests() => _host = new(_router);

    public async ValueTask DisposeAsync()
    {
        await _host.DisposeAsync();
        Dispose();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task The_plan_has_the_routers_times_and_streets_and_is_replayed_without_it(int vans)
    {
        (await SolveAsync(TownFleet.Of(Places, vans), "--geometry")).Expect(0);

        var route = Route();
        Assert.Equal(TownFleet.SecondsOf(route), (int)route["duration"]!);
        Assert.Equal(TownFleet.GeometryOf(route), (string)route["geometry"]!);
        Assert.Equal(2, _router.Requests.Count);
        (await RunAsync("check ~/out/with-matrices/day.json ~/out/day.solution.json")).Expect(0);
    }

    [Fact]
    public async Task A_picture_has_streets_and_their_credit_only_with_a_router()
    {
        const string Render = "render ~/out/with-matrices/day.json ~/out/day.solution.json --out ~/day.svg";
        (await SolveAsync(TownFleet.Of(Places))).Expect(0);

        (await RunAsync(Render)).Expect(0);
        Assert.DoesNotContain("OpenStreetMap", Read("day.svg"));
        (await RunAsync($"{Render} --router osrm={_host.Url}")).Expect(0);

        Assert.Contains("OpenStreetMap", Read("day.svg"));
        Assert.Contains("/route/", _router.Requests[^1].Url.AbsolutePath);
    }

    [Fact]
    public async Task Each_profile_has_its_own_router()
    {
        var bikes = new ValhallaStandIn();
        await using var bikeHost = new StandInHost(bikes);
        var fleet = TownFleet.Of(Places);
        fleet["vehicles"]![1]!["profile"] = "bike";

        var unserved = await SolveAsync(fleet);
        (await SolveAsync(fleet, $"--router bike:valhalla={bikeHost.Url}")).Expect(0);

        Assert.Contains("vehicles[1].profile: no router serves the profile 'bike'", AllOf(unserved.Expect(1)));
        Assert.Equal("bicycle", (string)Assert.Single(bikes.Requests).Body!["costing"]!);
        Assert.Single(_router.Requests);
    }

    [Fact]
    public async Task A_job_at_sea_is_named_by_its_path()
    {
        var outcome = await SolveAsync(TownFleet.Of([.. Places, Town.AtSea]));

        Assert.Contains("jobs[3].location: lies 1201 m from the nearest road", AllOf(outcome.Expect(1)));
    }

    [Fact]
    public async Task A_faulty_file_costs_no_request()
    {
        var fleet = TownFleet.Of(Places);
        fleet["jobs"]![1]!["service"] = -1;

        Assert.Contains("jobs[1].service", AllOf((await SolveAsync(fleet)).Expect(1)));
        Assert.Empty(_router.Requests);
    }

    [Fact]
    public async Task A_router_that_fails_after_the_search_costs_only_the_geometry()
    {
        _router.FailAfter(1, 404);

        var outcome = (await SolveAsync(TownFleet.Of(Places), "--geometry")).Expect(1);

        Assert.Contains("the solution stands, but has no geometry", outcome.Errors);
        Assert.Equal(TownFleet.SecondsOf(Route()), (int)Route()["duration"]!);
    }

    [Fact]
    public async Task Without_a_router_the_error_says_that_one_would_help()
    {
        Write("day.json", TownFleet.Of(Places).ToJsonString());

        Assert.Contains("--router", AllOf((await RunAsync("solve ~/day.json --out ~/out --time 1m")).Expect(1)));
        Assert.Contains(
            "--geometry needs --router", (await RunAsync("solve ~/day.json --out ~/out --time 1m --geometry")).Errors);
    }

    private static string AllOf(Outcome outcome) => outcome.Output + outcome.Errors;

    private JsonNode Route() => Assert.Single(JsonNode.Parse(Read("out/day.solution.json"))!["routes"]!.AsArray())!;

    private Task<Outcome> SolveAsync(JsonNode fleet, string options = "")
    {
        Write("day.json", fleet.ToJsonString());
        return RunAsync($"solve ~/day.json --out ~/out --time 10m --router osrm={_host.Url} {options}");
    }
}
