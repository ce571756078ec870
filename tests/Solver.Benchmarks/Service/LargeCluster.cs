using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Npgsql;
using Solver.Core.Contest;
using Solver.Core.Formats;
using Solver.Jobs;
using Solver.Jobs.Hosting;
using Solver.Jobs.Storage;
using Solver.TestKit;
using Solver.TestKit.Network;
using Solver.Worker;

namespace Solver.Benchmarks.Service;

/// <summary>
/// Two hundred workers on a job of a hundred inputs, near the servers and 50 ms away. They share this process, but each
/// has its own connections, bus and cache. Only their search is replaced, by a <see cref="WaitingSearcher"/>.
/// </summary>
internal static class LargeCluster
{
    private const int Workers = 200;
    private const int Inputs = 100;

    private static readonly TimeSpan Time = TimeSpan.FromMinutes(3);

    public static async Task RunAsync()
    {
        await using var stack = new ServiceStack();
        await stack.StartAsync();
        using Link postgres = new(stack.Postgres.Port), rabbitMq = new(stack.RabbitMq.Port);
        var searcher = new WaitingSearcher();
        var hosts = new List<IHost>();
        foreach (var batch in Enumerable.Range(1, Workers).Chunk(8))
        {
            hosts.AddRange(await Task.WhenAll(batch.Select(number => StartWorkerAsync(
                number,
                postgres.Through(stack.Postgres.ConnectionString),
                rabbitMq.Through(stack.RabbitMq.Url),
                searcher))));
        }

        // A short job first, so that no process is measured while it compiles its queries.
        await MeasureAsync(stack, searcher, firstSeed: 1000, inputCount: 5, TimeSpan.FromSeconds(12));
        Console.WriteLine(
            $"{Workers} workers, {Inputs} inputs, {Time.TotalSeconds} s; PostgreSQL allows "
            + $"{await stack.RunSqlAsync("SHOW max_connections")} connections.\n");
        Console.WriteLine(
            "| Round trip | Inside passes, whole job | Once all have a tour | Passes | Lost | Most connections "
            + "| Polling, median | 99th percentile |\n|--:|--:|--:|--:|--:|--:|--:|--:|");
        foreach (var roundTrip in new[] { 0, 50 })
        {
            postgres.Delay = rabbitMq.Delay = TimeSpan.FromMilliseconds(roundTrip / 2);
            var figures = await MeasureAsync(stack, searcher, firstSeed: 1000 * roundTrip, Inputs, Time);
            Console.WriteLine($"| {roundTrip} ms | {figures} |");
        }

        await Task.WhenAll(hosts.Select(host => host.StopAsync()));
        hosts.ForEach(host => host.Dispose());
    }

    private static async Task<IHost> StartWorkerAsync(
        int number, string postgres, string rabbitMq, WaitingSearcher searcher)
    {
        var options = new ServiceOptions
        {
            Urls = [],

            // A name of its own gives it a pool of its own.
            Postgres = PostgresSettings.Parse($"{postgres};Application Name=worker {number}", isWorker: true),
            RabbitMq = new(rabbitMq),
            Threads = 1,
            MemoryBytes = 4_000_000_000,
        };
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddStoreAndBus(options).AddWorker(options).AddSingleton<Searcher>(searcher.Run);
        var host = builder.Build();
        await host.StartAsync();
        var bus = host.Services.GetRequiredService<Jobs.Messages.IBrokerStatus>();
        await Wait.UntilAsync(() => bus.Trouble is null);
        return host;
    }

    private static async Task<string> MeasureAsync(
        ServiceStack stack, WaitingSearcher searcher, int firstSeed, int inputCount, TimeSpan time)
    {
        var inputs = Enumerable.Range(firstSeed, inputCount).Select(seed =>
        {
            var city = CityGenerator.Generate(new(30, 30, 60), (ulong)seed);
            var text = new MemoryStream();
            searcher.Rehearse(city);
            CityWriter.Write(text, city);
            return ($"input_{seed}.txt", text.ToArray());
        }).ToList();
        await using var watcher = NpgsqlDataSource.Create(stack.Postgres.ConnectionString);
        await using var connection = await watcher.OpenConnectionAsync();
        await using var count = new NpgsqlCommand(
            "SELECT count(*) FROM pg_stat_activity WHERE backend_type = 'client backend'", connection);
        await Wait.UntilAsync(async () => await stack.MetricAsync("solver_workers") == Workers);

        var passesBefore = searcher.Passes;
        var lostBefore = await stack.MetricAsync("solver_passes_lost_total");
        var began = Stopwatch.GetTimestamp();
        var solved = (long?)null;
        var polls = new List<double>();
        var connections = 0L;
        var id = await stack.SubmitAsync(inputs, time);
        for (var hasEnded = false; !hasEnded; await Task.Delay(100))
        {
            var asked = Stopwatch.GetTimestamp();
            var job = await stack.JobAsync(id);
            polls.Add(Stopwatch.GetElapsedTime(asked).TotalMilliseconds);
            solved ??= job.Inputs.All(input => input.BestTime is not null) ? asked : null;
            hasEnded = job.EndedAt is not null;
            connections = Math.Max(connections, polls.Count % 5 == 0 ? (long)(await count.ExecuteScalarAsync())! : 0);
        }

        await Wait.UntilAsync(async () => await stack.GetAsync<List<Api.Contracts.WorkerView>>("api/workers") is var all
            && all.TrueForAll(worker => worker.Passes is []));
        var deadline = began + (long)(time.TotalSeconds * Stopwatch.Frequency);
        double Busy(long from) =>
            100 * searcher.SecondsWithin(from, deadline) / Workers / Stopwatch.GetElapsedTime(from, deadline)
                .TotalSeconds;
        polls.Sort();
        return $"{Busy(began):F1}% | {Busy(solved!.Value):F1}% | {searcher.Passes - passesBefore} | "
            + $"{await stack.MetricAsync("solver_passes_lost_total") - lostBefore} | {connections} | "
            + $"{polls[polls.Count / 2]:F0} ms | {polls[polls.Count * 99 / 100]:F0} ms";
    }
}
