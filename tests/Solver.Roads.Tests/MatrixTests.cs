using Solver.Roads.Matrices;
using Solver.Roads.Setup;

namespace Solver.Roads.Tests;

public sealed class MatrixTests : RoadTest
{
    private static readonly DateTime Rush = new(2030, 5, 6, 7, 30, 0);

    [Theory]
    [InlineData("osrm", 200, 4)]
    [InlineData("valhalla", 150, 9)]
    [InlineData("openrouteservice", 100, 4)]
    [InlineData("osrm", 1, 1)]
    [InlineData("valhalla", 1, 1)]
    [InlineData("openrouteservice", 2, 1)]
    public async Task A_matrix_comes_whole_in_as_few_pages_as_the_limit_allows(string kind, int count, int pages)
    {
        var router = StandInFor(kind);
        var places = Town.Houses(count);

        var matrix = await FetchAsync(Connect(kind, router), [.. places, places[0]]);

        AssertIsTheTowns(matrix, places);
        Assert.Equal(pages, router.Requests.Count);
    }

    [Fact]
    public async Task The_hosted_openrouteservice_gets_its_key_and_larger_pages()
    {
        var router = new OpenrouteserviceStandIn { Key = "the-key" };
        var places = Town.Houses(59);
        var settings = new RoadSettings([$"openrouteservice={Url}"], "the-key");

        var matrix = await FetchAsync(Connect(settings, router), places);

        AssertIsTheTowns(matrix, places);
        Assert.Single(router.Requests);
    }

    [Theory]
    [MemberData(nameof(Routers))]
    public async Task An_added_stop_takes_its_row_and_its_column_and_a_removed_one_nothing(string kind)
    {
        var router = StandInFor(kind);
        var roads = Connect(kind, router);
        var places = Town.Houses(161);
        await FetchAsync(roads, places[..^1]);
        var before = router.Requests.Count;

        AssertIsTheTowns(await FetchAsync(roads, places), places);
        AssertIsTheTowns(await FetchAsync(roads, places[7..]), places[7..]);

        Assert.Equal(2, router.Requests.Count - before);
    }

    [Theory]
    [InlineData("osrm")]
    [InlineData("proxy")]
    [InlineData("valhalla")]
    public async Task Lower_limits_than_the_defaults_are_found_and_then_kept_to(string limited)
    {
        StandIn router = limited switch
        {
            "osrm" => new OsrmStandIn { MostTableSize = 12 },
            "proxy" => new OsrmStandIn { LongestUrl = 500 },
            _ => new ValhallaStandIn { MostPairs = 150 },
        };
        var places = Town.Houses(60);

        var matrix = await FetchAsync(Connect(router is OsrmStandIn ? "osrm" : "valhalla", router), places);

        AssertIsTheTowns(matrix, places);
        Assert.InRange(router.Requests.Count, 2, 50);
    }

    [Theory]
    [MemberData(nameof(Routers))]
    public async Task A_stop_at_sea_and_one_on_an_island_are_named_and_no_other(string kind)
    {
        var houses = Town.Houses(70);
        Spot[] places = [.. houses, Town.AtSea, Town.OnIsland];

        var matrix = await FetchAsync(Connect(kind, StandInFor(kind)), places);

        var obstacles = Array.ConvertAll(places, place => Obstacle.At(matrix, matrix.IndexOf(At(place)), 300));
        Assert.All(obstacles[..^2], Assert.Null);
        Assert.Matches(@"^lies 1(19|20)\d m from the nearest road$", obstacles[^2]!.Text);
        Assert.Equal(kind == "valhalla" ? "place.offMap" : "place.cutOff", obstacles[^1]!.Code);
        AssertIsTheTowns(matrix, houses);
    }

    [Fact]
    public async Task A_map_of_another_region_is_blamed_after_a_few_requests()
    {
        var router = new ValhallaStandIn();
        router.FailAfter(0, 400, """{"error_code": 171, "error": "No suitable edges near location"}""");

        var failure = await Assert.ThrowsAsync<RoadServiceException>(
            () => FetchAsync(Connect("valhalla", router), Town.Houses(200)));

        Assert.Contains("does its map cover them", failure.Message);
        Assert.Equal(7, router.Requests.Count);
    }

    [Fact]
    public async Task Valhalla_is_asked_for_an_hour_only_in_forms_in_which_it_heeds_it()
    {
        var roads = Connect("valhalla", new ValhallaStandIn { KnowsHours = true });
        var places = Town.Houses(131);

        AssertIsTheTowns(await FetchAsync(roads, places[1..], Rush), places[1..], ValhallaStandIn.RushFactor);
        AssertIsTheTowns(await FetchAsync(roads, places, Rush), places, ValhallaStandIn.RushFactor);
        AssertIsTheTowns(await FetchAsync(roads, places, Rush.AddHours(3)), places);
    }

    [Theory]
    [InlineData("valhalla", "raise its service_limits.max_timedep_distance_matrix")]
    [InlineData("osrm", "OSRM has the same travel times all day")]
    public async Task A_router_that_would_ignore_the_hour_is_not_believed(string kind, string cause)
    {
        var failure = await Assert.ThrowsAsync<RoadServiceException>(
            () => FetchAsync(Connect(kind, StandInFor(kind)), Town.Houses(5), Rush));

        Assert.Contains(cause, failure.Message);
    }

    [Fact]
    public async Task A_lookup_without_patience_gets_one_page_at_a_time_and_says_how_far_it_is()
    {
        var roads = Connect("osrm", new OsrmStandIn());
        MatrixQuestion[] questions = [new("car", [.. Town.Houses(200).Select(At)])];
        var pauses = new List<long?>();

        for (var run = 0; run < 4; run++)
        {
            var lookup = new Lookup(Token) { Patience = TimeSpan.Zero };
            var matrices = await roads.FetchAsync(questions, lookup);
            Assert.Equal(lookup.PausedAt is null, matrices is not null);
            pauses.Add(lookup.PausedAt?.Done);
        }

        Assert.Equal([10_000, 20_000, 30_000, null], pauses);
    }

    [Fact]
    public async Task Pages_on_disk_serve_later_runs_until_they_are_damaged_old_or_unwanted()
    {
        var places = Town.Houses(200);
        async Task<int> RequestsOfARunAsync(bool isFresh = false, string url = Url)
        {
            var router = new OsrmStandIn();
            var roads = Connect(new([$"osrm={url}"]), router, onDisk: true, isFresh);
            AssertIsTheTowns(await FetchAsync(roads, places), places);
            return router.Requests.Count;
        }

        Assert.Equal(4, await RequestsOfARunAsync());
        Assert.Equal(0, await RequestsOfARunAsync());

        var damaged = Directory.GetFiles(Folder.PathOf("pages"))[0];
        var bytes = await File.ReadAllBytesAsync(damaged, Token);
        bytes[^100] ^= 1;
        await File.WriteAllBytesAsync(damaged, bytes, Token);
        Assert.Equal(1, await RequestsOfARunAsync());
        Assert.Equal(4, await RequestsOfARunAsync(url: "http://other.test"));

        Clock.Advance(TimeSpan.FromDays(1));
        Assert.Equal(4, await RequestsOfARunAsync(isFresh: true));
        Clock.Advance(TimeSpan.FromDays(7));
        Assert.Equal(4, await RequestsOfARunAsync());
    }
}
