using Microsoft.EntityFrameworkCore;
using Solver.Api.Contracts;
using Solver.Jobs;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Cluster.Tests;

/// <summary>One <c>solver</c> process of a cluster.</summary>
internal sealed record Member(string Url, ChildProcess Process, ApiClient Client);

/// <summary>API and worker processes on a new PostgreSQL database and the real RabbitMQ.</summary>
internal sealed class LiveCluster(string postgres, string rabbitMq) : IAsyncDisposable
{
    private readonly List<Member> _started = [];

    /// <summary>Those that it was started with.</summary>
    public Member[] Apis { get; private set; } = [];

    /// <inheritdoc cref="Apis"/>
    public Member[] Workers { get; private set; } = [];

    public string Postgres => postgres;

    public ApiClient Api => Apis[0].Client;

    public Store Store { get; } = StoreSetup.OnPostgres(postgres);

    /// <summary>Starts all processes at the same moment, so that they race to make the tables.</summary>
    public static async Task<LiveCluster> StartAsync(Servers servers, int apis = 1, int workers = 1)
    {
        var broker = servers.BrokerAsync();
        var database = servers.NewDatabaseAsync();
        return await StartAsync(await database, await broker, apis, workers);
    }

    /// <inheritdoc cref="StartAsync(Servers, int, int)"/>
    public static async Task<LiveCluster> StartAsync(string postgres, string rabbitMq, int apis = 1, int workers = 1)
    {
        var cluster = new LiveCluster(postgres, rabbitMq);
        try
        {
            var members = await Task.WhenAll(
                Enumerable.Range(0, apis + workers)
                    .Select(index => index < apis ? cluster.StartApiAsync() : cluster.StartWorkerAsync()));
            cluster.Apis = members[..apis];
            cluster.Workers = members[apis..];
            return cluster;
        }
        catch
        {
            await cluster.DisposeAsync();
            throw;
        }
    }

    public Task<Member> StartApiAsync(string? url = null, string? database = null) =>
        StartAsync(url ?? Ports.FreeUrl(), ["serve", "--no-worker"], database, heapBytes: null);

    public Task<Member> StartWorkerAsync(string? database = null, int threads = 1, long? heapBytes = null) =>
        StartAsync(Ports.FreeUrl(), ["worker", "--threads", $"{threads}"], database, heapBytes);

    public Task<object?> RunSqlAsync(string sql) => PostgresServer.RunSqlAsync(postgres, sql);

    /// <summary>Submits inputs, and waits for a first tour.</summary>
    public async Task<(Guid Id, Improvement[] History)> StartJobAsync(params InputFile[] inputs)
    {
        var id = await Api.SubmitAsync(inputs);
        await Api.WaitForToursAsync(id, 1);
        return (id, await Api.HistoryAsync(id));
    }

    /// <summary>An input that has had much time gets the longest passes.</summary>
    public Task LengthenPassesAsync(Guid id) => Store.WriteAsync(
        async db =>
        {
            await db.LockJobAsync(id, Cancellation);
            await db.Inputs.ExecuteUpdateAsync(set => set.SetProperty(row => row.SpentSeconds, 1000));
        },
        Cancellation);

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

    private async Task<Member> StartAsync(string url, string[] command, string? database, long? heapBytes)
    {
        var process = await SolverExecutable.StartReadyAsync(
            url, [.. command, "--postgres", database ?? postgres, "--rabbitmq", rabbitMq], heapBytes: heapBytes);
        var member = new Member(url, process, new ApiClient(url));
        lock (_started)
        {
            _started.Add(member);
        }

        return member;
    }
}
