using System.Text.Json.Nodes;
using Solver.Api.Contracts;

namespace Solver.Service.Tests.Promises;

/// <summary>
/// Runs Solver.TestKind, which is <c>solver</c> with one more kind registered. That kind has several routes, and its
/// best plan takes longer than its first, so nothing here passes by comparing times.
/// </summary>
public sealed class NewKindTests(Servers servers) : IDisposable
{
    private const string Street = "[[10, 20, 30, 40, 50, 60, 70, 80]]";

    /// <summary>The four far stops in one van and the four near ones in another drive least: 240 s.</summary>
    private const string BestPlan = "[[50,60,70,80],[10,20,30,40],[]]";

    private const long BestTime = 200;

    /// <summary>The vans take the stops in turn, and drive 420 s.</summary>
    private const long FirstTime = 190;

    private static readonly string Extended = Repository.PathOf(
        $"artifacts/bin/Solver.TestKind/{new DirectoryInfo(AppContext.BaseDirectory).Name}/Solver.TestKind");

    private readonly TempFolder _folder = new();

    private string[] Paths => [_folder.PathOf("input"), "--out", _folder.PathOf("output")];

    [Fact]
    public async Task It_is_solved_beside_a_city_and_checked()
    {
        _folder.Write("input/street.vans", Street);
        _folder.Write("input/input_1.txt", InputFile.SampleText);

        var solved = await ChildProcess.RunAsync(
            Extended, ["solve", .. Paths, "--cache", _folder.PathOf("cache"), "--time", "5m", "--json"]);
        var verdict =
            await ChildProcess.RunAsync(Extended, ["check", _folder.PathOf("input"), _folder.PathOf("output")]);

        var results = JsonNode.Parse(solved.Expect(0).Output)!["inputs"]!.AsArray();
        Assert.Equal(
            ["city 387 true", $"vans {BestTime} true"],
            results.Select(input => $"{input!["kind"]} {input["bestTime"]} {input["proven"]}"));
        Assert.Equal(BestPlan, await ReadPlanAsync());
        Assert.Contains("2 of 2 tours legal", verdict.Expect(0).Output);
    }

    [Fact]
    public async Task On_the_real_stack_it_waits_for_a_worker_that_reads_it_and_is_then_solved()
    {
        _folder.Write("input/street.vans", Street);
        _folder.Write("input/input_1.txt", InputFile.SampleText);
        string[] connections =
            ["--postgres", await servers.NewDatabaseAsync(), "--rabbitmq", await servers.BrokerAsync()];
        string[] worker = ["worker", "--threads", "1", .. connections];
        var url = Ports.FreeUrl();
        using var api = new ApiClient(url);
        await using var server = ChildProcess.Start(Extended, ["serve", "--no-worker", "--urls", url, .. connections]);
        await server.WaitForHttpAsync($"{url}/health/ready");
        await using var plainWorker = await SolverExecutable.StartReadyAsync(Ports.FreeUrl(), worker);
        await using var submit = ChildProcess.Start(
            Extended, ["submit", .. Paths, "--server", url, "--time", "10m", "--idempotency-key", "vans"]);

        // The smallest input is sent first. Its first solution would come before any city's, if a worker read it.
        var id = await api.FindAsync("vans");
        await api.WaitAsync(id, job => job is { Uploading: false, Inputs: [_, { Proven: true }] });
        var laterCity = await api.WaitForEndAsync(await api.SubmitAsync([InputFile.Sample()]));
        var waiting = (await api.JobAsync(id)).Inputs[0];
        var plain = Assert.Single(await api.GetAsync<WorkerView[]>("/api/workers"));
        Assert.True(laterCity.Inputs[0].Proven);
        Assert.Equal(("vans", null, 0, null), (waiting.Kind, waiting.BestTime, waiting.Passes, waiting.Error));
        Assert.Equal(["city/1", "fleet/3", "round/2"], plain.Formats);

        await using var extendedWorker = ChildProcess.Start(Extended, [.. worker, "--urls", Ports.FreeUrl()]);
        var report = (await submit.WaitForExitAsync()).Expect(0).Output;

        Assert.Contains($"street.vans: {BestTime} s, proven (8 stops for 3 vans)", report);
        Assert.Equal(BestPlan, await ReadPlanAsync());
        Assert.True((await api.JobAsync(id)).Inputs[0].Passes >= 3, "its passes carry on from each other");
        Assert.DoesNotContain("failed", plainWorker.Output + plainWorker.Errors);
        var history = await api.GetAsync<Improvement[]>($"/api/jobs/{id}/inputs/1/history");
        Assert.Equal((FirstTime, BestTime), (history[0].Time, history[^1].Time));
        using var download = await api.SendAsync("GET", $"/api/jobs/{id}/inputs/1/tour");
        Assert.Equal("application/x.vans", download.Content.Headers.ContentType?.MediaType);
        using var progress = await api.SendAsync("GET", $"/api/jobs/{id}/inputs/1/map/progress");
        Assert.Equal(System.Net.HttpStatusCode.NotFound, progress.StatusCode);
    }

    public void Dispose() => _folder.Dispose();

    private Task<string> ReadPlanAsync() =>
        File.ReadAllTextAsync(_folder.PathOf("output/street.plan.vans"), Cancellation);
}
