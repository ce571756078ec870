using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage.Rows;

namespace Solver.Cluster.Tests;

/// <summary>One real worker among the rows of many, which makes it behave as one of a large cluster.</summary>
[Collection<Lanes.Second>]
public sealed class LargeClusterTests(Servers servers)
{
    [Fact]
    public async Task A_worker_holds_no_connection_and_lives_on_when_nothing_relays_its_heartbeat()
    {
        await using var cluster = await LiveCluster.StartAsync(servers, workers: 0);
        using var link = new Link(servers.Postgres.Port);
        var ownBeats = 0;
        link.Intercept = chunk =>
            Task.FromResult(Interlocked.Add(ref ownBeats, chunk.Contains("UPDATE workers") ? 1 : 0));
        var others = Enumerable.Range(0, 20)
            .Select(_ => new WorkerRow { Id = Guid.NewGuid(), Name = "", SeenAt = DateTime.UtcNow.AddHours(1) });
        await cluster.Store.WriteAsync(db => db.Workers.AddRangeAsync(others), Cancellation);
        await cluster.StartWorkerAsync($"{link.Through(cluster.Postgres)};Application Name=counted");
        Task<DateTime> SeenAt() => cluster.Store.ReadAsync(
            db => db.Workers.Where(worker => worker.Listening).Select(worker => worker.SeenAt).SingleOrDefaultAsync(),
            Cancellation);
        async Task<int> OwnBeatsDuringTwoMoreAsync()
        {
            var before = Volatile.Read(ref ownBeats);
            for (var beat = 0; beat < 2; beat++)
            {
                var last = await SeenAt();
                await Wait.ForAsync(SeenAt, seen => seen > last);
            }

            return Volatile.Read(ref ownBeats) - before;
        }

        await Wait.ForAsync(OwnBeatsDuringTwoMoreAsync, beats => beats == 0);
        var input = InputFile.Endless(1);
        var (id, before) = await cluster.StartJobAsync(input);
        await Wait.UntilAsync(async () => await cluster.RunSqlAsync(
            "SELECT count(*) FROM pg_stat_activity WHERE application_name = 'counted'") is 0L);

        await cluster.Apis[0].Process.KillAsync();
        Assert.True(await OwnBeatsDuringTwoMoreAsync() > 0);
        await cluster.StartApiAsync(cluster.Apis[0].Url);
        await cluster.WaitForNewPassesAsync(cluster.Api);
        await cluster.FinishAsync(cluster.Api, id, before, input);
    }
}
