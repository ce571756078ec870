using System.Net;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Cli.Service;
using Solver.Core.Formats;
using Solver.Core.Problems;
using Solver.Core.Rounds;
using Solver.Core.Tests.Rounds;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage;
using Solver.Worker;

namespace Solver.Service.Tests.Api;

public sealed class DeliveryRoundTests(Servers servers)
{
    private static readonly InputFile Monday = new("monday.json", SampleRound.Text);
    private static readonly InputFile Closed = new("closed.json", SampleRound.With("[32400, 36000]", "[0, 29000]"));
    private static readonly InputFile Idle = new("idle.json", SampleRound.With("64800", "28900"));
    private static readonly InputFile Illegal = new("bad.json", SampleRound.With("'id': 8", "'id': 7"));

    [Fact]
    public async Task Rounds_and_cities_are_one_job()
    {
        await using var service = await LocalService.StartAsync();
        InputFile[] legal = [Monday, Closed, Idle, InputFile.Sample()];

        var job = await service.Api.WaitForEndAsync(await service.Api.SubmitAsync([.. legal, Illegal]));

        Assert.Equal(
            [(5760, 0, 2, true), (4260, 1, 2, true), (0, 2, 2, true), (387, 0, null, true), (null, 0, null, false)],
            job.Inputs.Select(input => (input.BestTime, input.Unassigned, input.Periods, input.Proven)));
        Assert.Equal("bad.json:5: jobs[1].id: 7 is also the id of jobs[0]", job.Inputs[^1].Error);
        await service.Api.AssertLegalOutputsAsync(job, legal);
        using var tour = await service.Api.SendAsync("GET", $"/api/jobs/{job.Id}/inputs/1/tour");
        Assert.Equal("application/json", tour.Content.Headers.ContentType?.MediaType);
        await ApiClient.RefusedAsync(
            service.Api.SendAsync("GET", $"/api/jobs/{job.Id}/inputs/1/map/walk"), HttpStatusCode.NotFound, "no grid");
    }

    [Fact]
    public async Task Submit_fetches_their_solutions_and_tells_of_unassigned_jobs()
    {
        await using var service = await LocalService.StartAsync();
        using var folder = new TempFolder();
        folder.Write("in/monday.json", SampleRound.Text);
        File.WriteAllBytes(folder.PathOf("in/closed.json"), Closed.Bytes);

        var submit = await SolverExecutable.RunAsync(
            "submit", folder.PathOf("in"), "--out", folder.PathOf("out"), "--server", service.Url);

        Assert.Contains("closed.json: 4260 s, 1 job unassigned, proven (2 jobs, 2 periods)", submit.Expect(0).Output);
        Assert.Contains("closed before it can be reached", File.ReadAllText(folder.PathOf("out/closed.solution.json")));
        (await SolverExecutable.RunAsync("check", folder.PathOf("in"), folder.PathOf("out"))).Expect(0);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Serving_more_wins_in_the_store_in_events_and_in_running_passes(bool onPostgres)
    {
        await using var service =
            await LocalService.StartAsync(ServiceRole.Api, onPostgres ? await servers.NewDatabaseAsync() : null);
        var id = await service.Api.SubmitAsync([Monday]);
        var input = (await service.Store.FindInputAsync(id, 1, Cancellation))!;
        var round = SampleRound.Read();
        await using var events = (await service.Api.EventsAsync(id)).GetAsyncEnumerator(Cancellation);
        await events.MoveNextAsync();
        var shared = new SharedBest(service.Store);
        ulong[][] orders = [[8], [7, 8], [8], [8, 7], [7, 8]];

        var stored = new List<bool>();
        foreach (var order in orders)
        {
            var left = round.Jobs.Select(job => job.Id).Except(order).Select(job => new UnassignedJob(job));
            var solution = new RoundSolution(1, [.. RoundReplay.Drive(round, order)], [.. left]);
            stored.Add(await service.Get<PassLedger>().OfferAsync(input, round.Check(solution), Cancellation));
        }

        Assert.Equal([true, true, false, true, false], stored);
        var history = await service.Api.HistoryAsync(id);
        var view = (await service.Api.JobAsync(id)).Inputs[0];
        Assert.Equal([(1, 4260), (0, 6120), (0, 5760)], history.Select(tour => (tour.Unassigned, tour.Time)));
        Assert.Equal((6120, 5760, 0), (view.FirstTime, view.BestTime, view.Unassigned));
        var told = new List<long>();
        while (told.Count < history.Length && await events.MoveNextAsync())
        {
            told.AddRange(
                events.Current.EventType == "tour" ? [(long)JsonNode.Parse(events.Current.Data)!["time"]!] : []);
        }

        Assert.Equal([4260, 6120, 5760], told);
        shared.Know(input.Id, new Score(1, 4260));
        shared.Hear(new Score(0, 5760));
        await Wait.UntilAsync(() => shared.Solution?.Score == new Score(0, 5760));
    }

    [Fact]
    public async Task A_posted_round_is_answered_with_its_proof_and_nothing_is_kept()
    {
        await using var service = await LocalService.StartAsync();

        var answer = await ApiClient.ReadAsync<JsonNode>(await PostAsync(service, Monday, "24h"));

        var summary = answer["summary"]!;
        Assert.Equal(
            "0 5760 5760 true", $"{answer["code"]} {summary["cost"]} {summary["lowerBound"]} {summary["proven"]}");
        Assert.Equal(0, (await service.Api.GetAsync<JobPage>("/api/jobs")).Total);
        await Wait.UntilAsync(() => service.Store.ReadAsync(async db => !await db.Problems.AnyAsync(), Cancellation));
    }

    [Fact]
    public async Task One_without_a_proof_is_answered_with_a_legal_solution_however_short_its_time()
    {
        await using var service = await LocalService.StartAsync(
            adjust: services => services.AddSingleton(new Limits { FirstSolutionGrace = Wait.Patience }));
        var round = InputFile.EndlessRound(1);

        using var answer = await PostAsync(service, round, "1ms");

        var text = await answer.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync(Cancellation);
        var solution = FileKinds.ReadSolution(new MemoryStream(text), "answer", round.Problem, Cancellation);
        Assert.Equal(0, solution.Score.Unassigned);
        Assert.False((bool)JsonNode.Parse(text)!["summary"]!["proven"]!);
    }

    [Fact]
    public async Task A_bad_request_is_refused_as_VROOM_would()
    {
        await using var service = await LocalService.StartAsync();
        async Task<VroomError> RefusalAsync(InputFile round, string time) =>
            await ApiClient.ReadAsync<VroomError>(await PostAsync(service, round, time), HttpStatusCode.BadRequest);

        var illegal = await RefusalAsync(Illegal, "1s");
        Assert.Equal((2, "jobs[1].id: 7 is also the id of jobs[0]"), (illegal.Code, illegal.Error));
        Assert.StartsWith("'soon' is not a valid time", (await RefusalAsync(Monday, "soon")).Error);
    }

    [Fact]
    public async Task A_caller_who_hangs_up_leaves_no_job()
    {
        await using var service = await LocalService.StartAsync();
        using var hangUp = new CancellationTokenSource();
        var round = new ByteArrayContent(InputFile.EndlessRound(1).Bytes);
        var posted = service.Api.Http.PostAsync("/api/solve?time=1h", round, hangUp.Token);
        await Wait.ForAsync(() => service.Api.GetAsync<JobPage>("/api/jobs"), page => page.Total == 1);

        await hangUp.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => posted);
        await Wait.ForAsync(() => service.Api.GetAsync<JobPage>("/api/jobs"), page => page.Total == 0);
    }

    private static Task<HttpResponseMessage> PostAsync(LocalService service, InputFile round, string time) =>
        service.Api.SendAsync("POST", $"/api/solve?time={time}", new ByteArrayContent(round.Bytes));
}
