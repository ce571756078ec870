using Microsoft.EntityFrameworkCore;
using Solver.Api.Contracts;
using Solver.Jobs;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Service.Tests.Cluster;

/// <summary>One <c>solver</c> process of a fleet.</summary>
internal sealed record Member(string Url, ChildProcess Process, ApiClient Client);

/// <summary>API and worker processes on a new PostgreSQL database and the real RabbitMQ.</summary>
internal sealed class Fleet(string postgres, string rabbitMq) : IAsyncDisposable
{
    private readonly List<Member> _started = [];

    public Member[] Apis { get; private set; } = [];

    public Member[] Workers { get; private set; } = [];

    public ApiClient Api => Apis[0].Client;

    public Store Store { get; } = StoreSetup.OnPostgres(postgres);

    /// <summary>Starts all processes at the same moment, so that they race to make the tables.</summary>
    public static async Task<Fleet> StartAsync(Servers servers, int apis = 1, int workers = 1)
    {
        var (broker, database) = (servers.BrokerAsync(), servers.NewDatabaseAsync());
        var fleet = new Fleet(await database, await broker);
        try
        {
            var members = await Task.WhenAll(
                Enumerable.Range(0, apis + workers)
                    .Select(index => index < apis ? fleet.StartApiAsync() : fleet.StartWorkerAsync()));
            (fleet.Apis, fleet.Workers) = (members[..apis], members[apis..]);
            return fleet;
        }
        catch
        {
            await fleet.DisposeAsync();
            throw;
        }
    }

    public Task<Member> StartApiAsync(string? url = null) => StartAsync(url ?? Ports.FreeUrl(), "serve", "--no-worker");

    public Task<Member> StartWorkerAsync() => StartAsync(Ports.FreeUrl(), "worker", "--threads", "1");

    public Task<List<PassRow>> RunningPassesAsync() =>
        Store.ReadAsync(db => db.Passes.Where(pass => pass.StartedAt != null).ToListAsync(), Cancellation);

    /// <summary>
    /// Waits until passes that were scheduled from now on have ended, which takes every part of the service.
    /// </summary>
    public async Task WaitForNewPassesAsync(ApiClient api)
    {
        var probe = await api.WaitForEndAsync(await api.SubmitAsync([InputFile.Sample()]));
        Assert.Equal((JobState.Finished, 387), (probe.State, probe.Inputs[0].BestTime));
        await Wait.ForAsync(RunningPassesAsync, passes => passes.Exists(pass => pass.QueuedAt > probe.CreatedAt));
    }

    /// <summary>
    /// Lets a job reach its deadline, and demands a legal tour for each input and an unbroken history. Jobs are given
    /// far more time than a test needs, so that a slow machine cannot fail it; here the rest is taken away.
    /// </summary>
    public async Task<JobView> FinishAsync(ApiClient api, Guid id, Improvement[] beforeFault, params InputFile[] inputs)
    {
        await api.WaitForToursAsync(id, inputs.Length);
        await Store.WriteAsync(
            db => db.Jobs.Where(job => job.Id == id)
                .ExecuteUpdateAsync(set => set.SetProperty(job => job.Deadline, DateTime.UtcNow)),
            Cancellation);
        var job = await api.WaitForEndAsync(id);

        Assert.Equal(JobState.Finished, job.State);
        await api.AssertLegalOutputsAsync(job, inputs);
        var history = await api.HistoryAsync(id);
        Assert.NotEmpty(beforeFault);
        Assert.Empty(beforeFault.Except(history));
        foreach (var tours in history.GroupBy(tour => tour.Input, tour => tour.Time))
        {
            Assert.Equal(tours.Distinct().OrderDescending(), tours);
            Assert.Equal((tours.Last(), null), (job.Inputs[tours.Key - 1].BestTime, job.Inputs[tours.Key - 1].Error));
        }

        return job;
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var member in _started)
        {
            TestContext.Current.TestOutputHelper?.WriteLine(member.Process.Errors);
            await member.Process.DisposeAsync();
            member.Client.Dispose();
        }

        Store.Dispose();
    }

    private async Task<Member> StartAsync(string url, params string[] command)
    {
        var process =
            await SolverExecutable.StartReadyAsync(url, [.. command, "--postgres", postgres, "--rabbitmq", rabbitMq]);
        var member = new Member(url, process, new ApiClient(url));
        lock (_started)
        {
            _started.Add(member);
        }

        return member;
    }
}
