using MassTransit;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Contracts;
using Solver.Jobs;
using Solver.Jobs.Messages;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Cluster.Tests;

/// <summary>One <c>solver</c> process of a cluster.</summary>
internal sealed record Member(string Url, ChildProcess Process, ApiClient Client);

/// <summary>API and worker processes on a new PostgreSQL database and the real RabbitMQ.</summary>
internal sealed class LiveCluster(string postgres, string rabbitMq) : IAsyncDisposable
{
    private readonly List<Member> _started = [];
    private DatabaseClock? _clock;
    private ServiceProvider? _sender;

    /// <summary>Those that it was started with.</summary>
    public Member[] Apis { get; private set; } = [];

    /// <inheritdoc cref="Apis"/>
    public Member[] Workers { get; private set; } = [];

    public string Postgres => postgres;

    public ApiClient Api => Apis[0].Client;

    public Store Store { get; } = StoreSetup.OnPostgres(postgres);

    public DatabaseClock Clock => _clock ?? throw new InvalidOperationException("It was started without a clock.");

    /// <summary>Starts a cluster on a database that has its tables.</summary>
    public static async Task<LiveCluster> StartAsync(Servers servers, int apis = 1, int workers = 1)
    {
        var broker = servers.BrokerAsync();
        var database = servers.NewMigratedDatabaseAsync();
        return await StartAsync(await database, await broker, apis, workers);
    }

    /// <summary>Starts a cluster of one API, whose <see cref="Clock"/> the test can move.</summary>
    public static async Task<LiveCluster> StartWithClockAsync(Servers servers, int workers = 1)
    {
        var broker = servers.BrokerAsync();
        var database = await servers.NewMigratedDatabaseAsync();
        var clock = await DatabaseClock.InstallAsync(database);
        var cluster = await StartAsync(database, await broker, apis: 1, workers);
        cluster._clock = clock;
        return cluster;
    }

    /// <summary>Starts all processes at the same moment, so that on an empty database they race to fill it.</summary>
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

    /// <inheritdoc cref="JobEnding.FinishAsync"/>
    public Task<JobView> FinishAsync(ApiClient api, Guid id, Improvement[] beforeFault, params InputFile[] inputs) =>
        Store.FinishAsync(api, id, beforeFault, inputs);

    /// <summary>Sends a message through the broker, as a process of the cluster would.</summary>
    public async Task PublishAsync<T>(T message)
        where T : class
    {
        if (_sender is null)
        {
            _sender = new ServiceCollection().AddLogging().AddBus(new Uri(rabbitMq)).BuildServiceProvider();
            await _sender.GetRequiredService<IBusControl>().StartAsync(Cancellation);
        }

        await _sender.GetRequiredService<IBus>().Publish(message, Cancellation);
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var member in _started)
        {
            TestContext.Current.TestOutputHelper?.WriteLine(member.Process.Errors);
            await member.Process.DisposeAsync();
            member.Client.Dispose();
        }

        if (_sender is not null)
        {
            await _sender.GetRequiredService<IBusControl>().StopAsync();
            await _sender.DisposeAsync();
        }

        Store.Dispose();
    }

    private async Task<Member> StartAsync(string url, string[] command, string? database, long? heapBytes)
    {
        string[] arguments = [.. command, "--postgres", database ?? postgres, "--rabbitmq", rabbitMq];
        var searches = command[0] == "worker";
        var process = await SolverExecutable.StartReadyAsync(
            url, arguments, heapBytes: heapBytes, quickStart: !searches);
        var member = new Member(url, process, new ApiClient(url));
        lock (_started)
        {
            _started.Add(member);
        }

        return member;
    }
}
