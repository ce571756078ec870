using System.Net;
using System.Net.Http.Json;
using Solver.Api.Cities;
using Solver.Core.Cities;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Routes;

// Their jobs would push those of a browser test off the first page of the list.
[Collection(nameof(BrowserTest))]
public sealed class MapRouteTests(Server server)
{
    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    [Fact]
    public async Task The_contests_answer_replays_to_its_waits_and_stops()
    {
        using var response = await server.Owner.PostAsync($"{await MapAsync()}/replay", new ByteArrayContent(
            System.Text.Encoding.Unicode.GetBytes($"\uFEFF{Inputs.SampleAnswer}")), Stop);
        var walk = (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<ReplayedWalk>(Stop))!;

        Assert.Equal((new Crossing(2, 3), "WSWSENEENW"), (walk.Start, walk.Moves));
        Assert.Equal([0, 2, 0, 10, 0, 10, 0, 10, 0, 10, 0], walk.Waits);
        Assert.Equal([0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 0], walk.CrossTimes);
        Assert.Equal([4, 8], walk.Stops);
    }

    [Theory]
    [InlineData("heat/0/1/0")]
    [InlineData("heat/0/0/-1")]
    [InlineData("heat/32/0/0")]
    [InlineData("lights/67108864/0")]
    [InlineData("walks/1")]
    public async Task What_the_input_does_not_have_is_not_found(string path)
    {
        using var response = await server.Owner.GetAsync($"{await MapAsync()}/{path}", Stop);

        Assert.Equal(HttpStatusCode.NotFound, response.StatusCode);
        Assert.Contains("has no t", await response.Content.ReadAsStringAsync(Stop));
    }

    [Theory]
    [InlineData("""{"from":{"x":6,"y":1},"leaveTime":0,"customers":[]}""", "(6, 1) lies outside")]
    [InlineData("""{"from":{"x":1,"y":1},"leaveTime":-1,"customers":[]}""", "not -1 s")]
    [InlineData("""{"from":{"x":1,"y":1},"leaveTime":0,"customers":[{"x":5,"y":5}]}""", "no customer at (5, 5)")]
    [InlineData("""{"from":{"x":1,"y":1},"leaveTime":0}""", "customers is missing")]
    public async Task A_bad_replan_is_refused_with_its_reason(string json, string reason)
    {
        using var body = new StringContent(json, null, "application/json");
        using var response = await server.Owner.PostAsync($"{await MapAsync()}/replan", body, Stop);

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains(reason, await response.Content.ReadAsStringAsync(Stop));
    }

    [Fact]
    public async Task A_replan_counts_a_customer_at_its_start_and_may_have_nowhere_to_go()
    {
        var map = await MapAsync();

        var fromCustomer = await ReplanAsync(map, new(new(3, 4), 1000, [new(3, 4)]));
        Assert.Equal((1000, 2), (fromCustomer.StartTime, fromCustomer.Moves.Length));
        Assert.Equal([0], fromCustomer.Stops);
        Assert.Equal([0, 10, 0], fromCustomer.Waits);

        Assert.Equal("", (await ReplanAsync(map, new(new(2, 3), 0, []))).Moves);
    }

    [Fact]
    public async Task A_link_opens_one_tour_and_nothing_else()
    {
        var job = await server.SolveAsync("input_1.txt", Inputs.Sample);
        var token = await server.ShareAsync(job);
        Assert.Equal(token, await server.ShareAsync(job));

        foreach (var path in new[] { "city", "walk", "heat/0/0/0", "lights/0/0" })
        {
            Assert.DoesNotContain($"{job}", await server.Stranger.GetStringAsync($"/api/shared/{token}/{path}", Stop));
            await ExpectRefusalAsync(HttpMethod.Get, $"/api/jobs/{job}/inputs/1/map/{path}");
            await ExpectRefusalAsync(HttpMethod.Get, $"/api/shared/{token[1..]}/{path}");
        }

        await ExpectRefusalAsync(HttpMethod.Get, "/api/jobs");
        await ExpectRefusalAsync(HttpMethod.Get, "/api/examples.zip");
        await ExpectRefusalAsync(HttpMethod.Get, $"/api/shared/{token}/walks/387");
        await ExpectRefusalAsync(HttpMethod.Delete, $"/api/shared/{token}/share");
        await ExpectRefusalAsync(HttpMethod.Delete, $"/api/jobs/{job}/inputs/1/map/share");

        async Task ExpectRefusalAsync(HttpMethod method, string path)
        {
            using var request = new HttpRequestMessage(method, path) { Headers = { { "X-Api-Key", token } } };
            using var response = await server.Stranger.SendAsync(request, Stop);
            Assert.Contains(response.StatusCode, new[] { HttpStatusCode.Unauthorized, HttpStatusCode.NotFound });
        }
    }

    [Fact]
    public async Task A_planned_round_with_a_customer_on_the_depot_is_refused()
    {
        using var response = await server.Owner.PostAsJsonAsync(
            "/api/presets/village/1/input", new PlannedStops(new(1, 1), [new(1, 1)]), Stop);

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains("a crossing of their own", await response.Content.ReadAsStringAsync(Stop));
    }

    private async Task<string> MapAsync() =>
        $"/api/jobs/{await server.SolveAsync("input_1.txt", Inputs.Sample)}/inputs/1/map";

    private async Task<ReplayedWalk> ReplanAsync(string map, ReplanRequest request)
    {
        using var response = await server.Owner.PostAsJsonAsync($"{map}/replan", request, Stop);
        return (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<ReplayedWalk>(Stop))!;
    }
}
