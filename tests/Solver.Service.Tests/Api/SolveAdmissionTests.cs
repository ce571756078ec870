using System.Net;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Cli.Service;
using Solver.Core.Problems;
using Solver.Core.Tests.Formats;
using Solver.Core.Tests.Rounds;
using Solver.Jobs.Ledgers;

namespace Solver.Service.Tests.Api;

/// <summary>Times here are hours, and sizes to match, so that the speed of the machine decides nothing.</summary>
public sealed class SolveAdmissionTests(Servers servers)
{
    private static readonly byte[] Round = SavedForms.Utf8(SampleRound.Text);
    private static readonly DateTime FarAhead = DateTime.UtcNow.AddDays(1);

    [Fact]
    public async Task Without_a_worker_a_round_is_refused_instead_of_kept_waiting()
    {
        await using var service = await LocalService.StartAsync(
            ServiceRole.Api, adjust: services => services.AddSingleton(new Limits { WorkerStartup = TimeSpan.Zero }));

        await AssertBusyAsync(PostAsync(service, "24h"), "The service has no worker.");

        Assert.Equal(0, (await service.Api.GetAsync<JobPage>("/api/jobs")).Total);
    }

    [Fact]
    public async Task A_round_is_refused_if_those_ahead_would_use_up_its_time_and_taken_with_more()
    {
        await using var service = await StartWithWorkerAsync();
        await Wait.UntilAsync(() => service.Store.ReadAsync(db => db.Workers.AnyAsync(), Cancellation));
        Assert.Null(await AdmitAsync(service, turnSeconds: 10_000));
        await KeepUploadsOpenAsync(service);

        await AssertBusyAsync(PostAsync(service, "2h"), "jobs ahead of it: 1.");

        using var answer = await PostAsync(service, "3h");
        Assert.Equal(HttpStatusCode.OK, answer.StatusCode);
    }

    [Fact]
    public async Task Rounds_that_are_still_being_read_count_as_ahead()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        await service.AddIdleWorkerAsync();
        Task<NoRoom?> ForeseeAsync(int arriving) =>
            service.Get<AwaitedJobLedger>().ForeseeAsync(
                SampleRound.Read().Kind, () => TimeSpan.FromSeconds(2), () => arriving, Cancellation);

        // Six turns of 0.3 s fit into the time, and seven do not.
        Assert.Null(await ForeseeAsync(arriving: 5));
        Assert.Contains("jobs ahead of it: 6.", (await ForeseeAsync(arriving: 6))?.Why.Text);
    }

    [Fact]
    public async Task A_round_that_has_no_chance_is_refused_before_it_is_read()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        await service.AddIdleWorkerAsync();
        Assert.Null(await AdmitAsync(service, turnSeconds: 10_000));
        await KeepUploadsOpenAsync(service);
        var first = PostAsync(service, "24h");
        var page = await Wait.ForAsync(() => service.Api.GetAsync<JobPage>("/api/jobs"), page => page.Total == 2);

        await AssertBusyAsync(PostAsync(service, "2h", "no round"u8.ToArray()), "jobs ahead of it");

        await service.Api.CancelAsync(page.Jobs[0].Id);
        await AssertBusyAsync(first, "stopped before it had a solution");
    }

    [Fact]
    public async Task A_job_that_has_its_tour_and_a_later_deadline_gives_way()
    {
        await using var service = await StartWithWorkerAsync();
        await service.Api.WaitForToursAsync(await service.Api.SubmitAsync([InputFile.EndlessRound(1)], "1h"), 1);

        using var answer = await PostAsync(service, "1ms");

        Assert.Equal(HttpStatusCode.OK, answer.StatusCode);
    }

    [Fact]
    public async Task The_job_ends_when_the_answer_is_due_and_a_process_takes_only_so_many()
    {
        await using var service = await StartWithWorkerAsync(solvesAtOnce: 1);
        var posted = PostAsync(service, "1h", InputFile.EndlessRound(1).Bytes);
        var page = await Wait.ForAsync(() => service.Api.GetAsync<JobPage>("/api/jobs"), page => page.Total == 1);
        var job = await service.Api.WaitForToursAsync(page.Jobs[0].Id, 1);

        await AssertBusyAsync(PostAsync(service, "24h"), "takes 1 problems at once");

        Assert.InRange(job.Deadline - job.CreatedAt, TimeSpan.FromHours(1) - Wait.Patience, TimeSpan.FromHours(1));
        await service.Api.CancelAsync(job.Id);
        using var answer = await posted;
        using var next = await PostAsync(service, "24h");
        Assert.Equal((HttpStatusCode.OK, HttpStatusCode.OK), (answer.StatusCode, next.StatusCode));
    }

    [Fact]
    public async Task Processes_that_share_a_store_admit_no_more_together_than_one_would()
    {
        var database = await servers.NewDatabaseAsync();
        await using var one = await LocalService.StartAsync(ServiceRole.Api, database);
        await using var other = await LocalService.StartAsync(ServiceRole.Api, database);
        await one.AddIdleWorkerAsync();

        var refusals = await Task.WhenAll(
            Enumerable.Range(0, 20).Select(number => AdmitAsync(number % 2 == 0 ? one : other, turnSeconds: 1000)));

        Assert.Equal(3, refusals.Count(refusal => refusal is null));
        Assert.Equal(3, (await other.Api.GetAsync<JobPage>("/api/jobs")).Total);
    }

    [Fact]
    public async Task A_round_is_admitted_by_the_memory_of_what_it_unpacks_to()
    {
        var gate = new MemoryGate(100_000_000);
        await using var service = await StartWithWorkerAsync(gate: gate);
        var swollen = SavedForms.Gzip(SavedForms.Utf8(SampleRound.Text + new string(' ', 10_000_000)));

        using var never = await PostAsync(service, "24h", swollen);
        using (var large = gate.Open())
        using (var rest = gate.Open())
        {
            large.Need(gate.LargestBytes);
            rest.Need(gate.SharedBytes - gate.ChargedBytes);
            await AssertBusyAsync(PostAsync(service, "24h"), "memory is taken");
        }

        var error = await ApiClient.ReadAsync<VroomError>(never, HttpStatusCode.RequestEntityTooLarge);
        Assert.Equal((2, null), (error.Code, never.Headers.RetryAfter));
        Assert.Contains("the server has 60 MB for one", error.Error);
        using var answer = await PostAsync(service, "24h", SavedForms.Gzip(Round));
        Assert.Equal((HttpStatusCode.OK, 0), (answer.StatusCode, gate.ChargedBytes));
    }

    private static Task<LocalService> StartWithWorkerAsync(int solvesAtOnce = 8, MemoryGate? gate = null)
    {
        var limits = new Limits
        {
            SolvesAtOnce = solvesAtOnce,
            WorkerStartup = Wait.Patience,
            FirstSolutionGrace = Wait.Patience,
        };
        return LocalService.StartAsync(
            adjust: services => services.AddSingleton(limits).AddSingleton(gate ?? new(1_000_000_000)));
    }

    /// <summary>Asks room for a round that is due in an hour, and so large that its turn takes that long.</summary>
    private static Task<NoRoom?> AdmitAsync(LocalService service, int turnSeconds) =>
        service.Get<AwaitedJobLedger>().AdmitAsync(
            new(Guid.NewGuid(), Guid.NewGuid()),
            "rival.json",
            SampleRound.Read().Kind,
            new ProblemSize(999) { Periods = 5 * turnSeconds },
            () => TimeSpan.FromHours(1),
            Cancellation);

    private static Task<int> KeepUploadsOpenAsync(LocalService service) => service.Store.ExecuteAsync(
        db => db.Jobs.ExecuteUpdateAsync(set => set.SetProperty(job => job.UploadSeenAt, FarAhead)), Cancellation);

    private static Task<HttpResponseMessage> PostAsync(LocalService service, string time, byte[]? round = null) =>
        service.Api.SendAsync("POST", $"/api/solve?time={time}", new ByteArrayContent(round ?? Round));

    private static async Task AssertBusyAsync(Task<HttpResponseMessage> request, string cause)
    {
        using var response = await request;
        var error = await ApiClient.ReadAsync<VroomError>(response, HttpStatusCode.ServiceUnavailable);
        Assert.Equal(1, error.Code);
        Assert.Contains(cause, error.Error);
        Assert.True(response.Headers.RetryAfter?.Delta >= TimeSpan.FromSeconds(1));
    }
}
