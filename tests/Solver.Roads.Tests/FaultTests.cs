using System.Net.Sockets;
using Solver.Roads.Setup;

namespace Solver.Roads.Tests;

/// <summary>Every client against a server that is slow, down, throttling or answering nonsense.</summary>
public sealed class FaultTests : RoadTest
{
    private static readonly string[] Kinds = ["osrm", "valhalla", "openrouteservice", "nominatim", "photon"];

    /// <summary>What each passing fault is called, once the retries are used up.</summary>
    private static readonly Dictionary<string, string> Causes = new()
    {
        ["slow"] = "does not answer within 30 s",
        ["down"] = "cannot be reached: Connection refused",
        ["broken"] = "fails: HTTP 502",
        ["throttling"] = "takes no more requests for now",
        ["html"] = "gives an answer that makes no sense",
        ["other json"] = "gives an answer that makes no sense",
        ["cut off"] = "gives an answer that makes no sense",
    };

    public static MatrixTheoryData<string, string> PassingFaults => new(Kinds, Causes.Keys);

    public static TheoryData<string> Clients => [.. Kinds];

    [Theory]
    [MemberData(nameof(PassingFaults))]
    public async Task A_fault_is_tried_four_times_and_then_the_server_is_named(string kind, string fault)
    {
        var server = StandInFor(kind);
        server.Fault = (_, stop) => AnswerAsync(fault, stop);

        var failure = await Assert.ThrowsAsync<RoadServiceException>(() => AskAsync(Connect(kind, server)));

        Assert.StartsWith($"{kind} at {Url} {Causes[fault]}", failure.Message, StringComparison.OrdinalIgnoreCase);
        Assert.Equal(4, server.Requests.Count);
        Assert.Equal(fault == "throttling" ? [21, 21, 21] : [0.5, 1, 2], Clock.PausedSeconds);
    }

    [Theory]
    [MemberData(nameof(PassingFaults))]
    public async Task A_fault_that_passes_is_not_noticed(string kind, string fault)
    {
        var server = StandInFor(kind);
        server.Fault = async (number, stop) => number < 3 ? await AnswerAsync(fault, stop) : null;

        await AskAsync(Connect(kind, server));

        Assert.Equal(4, server.Requests.Count);
    }

    [Theory]
    [InlineData(403, "the day's quota is used up")]
    [InlineData(404, "refuses the request")]
    [InlineData(302, "sends the request elsewhere")]
    public async Task A_refusal_is_not_tried_again(int status, string cause)
    {
        foreach (var kind in Kinds)
        {
            var server = StandInFor(kind);
            server.FailAfter(0, status);

            var failure = await Assert.ThrowsAsync<RoadServiceException>(() => AskAsync(Connect(kind, server)));

            Assert.Contains(cause, failure.Message);
            Assert.Single(server.Requests);
        }
    }

    [Theory]
    [InlineData(5, 4)]
    [InlineData(3600, 1)]
    public async Task The_pause_that_a_server_names_is_kept_unless_it_is_too_long(int seconds, int requests)
    {
        var router = new OpenrouteserviceStandIn();
        router.Fault = (_, _) =>
        {
            var answer = StandIn.Text(429, "");
            answer.Headers.RetryAfter = new(TimeSpan.FromSeconds(seconds));
            return Task.FromResult<HttpResponseMessage?>(answer);
        };

        await Assert.ThrowsAsync<RoadServiceException>(() => AskAsync(Connect("openrouteservice", router)));

        Assert.Equal(requests, router.Requests.Count);
        Assert.Equal(Enumerable.Repeat<double>(seconds, requests - 1), Clock.PausedSeconds);
    }

    [Theory]
    [InlineData("[[0, 1]]")]
    [InlineData("[[0, 1], [1]]")]
    [InlineData("[[0, -500], [1, 0]]")]
    [InlineData("[[0, 1e9], [1, 0]]")]
    [InlineData("""[[0, "1"], [1, 0]]""")]
    public async Task A_table_with_absurd_cells_is_nonsense(string durations)
    {
        const string Waypoints = """[{"distance": 0}, {"distance": 0}]""";
        var router = new OsrmStandIn();
        router.FailAfter(0, 200, $$"""
            {"code": "Ok", "sources": {{Waypoints}}, "destinations": {{Waypoints}},
             "durations": {{durations}}, "distances": [[0, 1], [1, 0]]}
            """);

        var failure = await Assert.ThrowsAsync<RoadServiceException>(() => AskAsync(Connect("osrm", router)));

        Assert.Contains("makes no sense", failure.Message);
    }

    [Theory]
    [MemberData(nameof(Routers))]
    public async Task Pages_that_came_before_a_failure_are_not_asked_for_again(string kind)
    {
        var router = StandInFor(kind);
        var roads = Connect(kind, router);
        var places = Town.Houses(kind == "osrm" ? 200 : 100);
        router.FailAfter(3, 503);
        await Assert.ThrowsAsync<RoadServiceException>(() => FetchAsync(roads, places));
        var before = router.Requests.Count;

        router.Fault = null;

        AssertIsTheTowns(await FetchAsync(roads, places), places);
        Assert.Equal(before + 1, router.Requests.Count);
    }

    [Theory]
    [MemberData(nameof(Clients))]
    public async Task A_key_reaches_its_server_but_no_message(string kind)
    {
        var server = StandInFor(kind);
        server.FailAfter(0, 400, """{"message": "bad in-the-path?key=in-the-query for me:in-the-login"}""");
        var roads = Connect(kind, server, "http://me:in-the-login@roads.test/in-the-path/?key=in-the-query");

        var failure = await Assert.ThrowsAsync<RoadServiceException>(() => AskAsync(roads));

        var asked = Assert.Single(server.Requests);
        Assert.StartsWith("/in-the-path/", asked.Url.AbsolutePath);
        Assert.Equal("in-the-query", asked.Query["key"]);
        Assert.Contains("Authorization: Basic bWU6aW4tdGhlLWxvZ2lu", asked.Headers);
        Assert.Contains("bad …?key=… for me:…", failure.Message);
        Assert.DoesNotContain("in-the", failure.ToString());
    }

    [Theory]
    [InlineData("http://secret.test")]
    [InlineData("graphhopper=http://secret.test")]
    [InlineData("osrm=file:///secret")]
    [InlineData("osrm=secret.test:5000")]
    [InlineData("osrm=http://secret.test valhalla=http://secret.test")]
    [InlineData("bike:osrm=http://secret.test bike:valhalla=http://secret.test")]
    public void A_wrong_option_is_named_without_its_value(string routers)
    {
        var error = Assert.Throws<FormatException>(() => new RoadSettings(routers.Split(' ')));

        Assert.StartsWith("--router ", error.Message);
        Assert.DoesNotContain("secret", error.Message);
    }

    private static Task AskAsync(RoadServices roads) => roads.Settings.HasRouter
        ? FetchAsync(roads, Town.Houses(2))
        : roads.Places.LookUpAsync([new("1 Long Street", Location: null)], new(Token));

    private async Task<HttpResponseMessage?> AnswerAsync(string fault, CancellationToken stop)
    {
        if (fault == "slow")
        {
            Clock.Advance(ServiceLink.Timeout);
            await Task.Delay(Timeout.Infinite, stop);
        }

        return fault switch
        {
            "down" => throw new HttpRequestException("", new SocketException((int)SocketError.ConnectionRefused)),
            "broken" => StandIn.Text(502, "<html>Bad Gateway</html>"),
            "throttling" => StandIn.Text(429, """{"error": "Rate limit exceeded"}"""),
            "html" => StandIn.Text(200, "<html>Sign in to the guest network</html>"),
            "other json" => StandIn.Text(200, """{"status": "up"}"""),
            _ => StandIn.Text(200, """{"code": "Ok", "durations": [[0, 1"""),
        };
    }
}
