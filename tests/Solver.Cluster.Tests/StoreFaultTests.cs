namespace Solver.Cluster.Tests;

/// <summary>Separate processes that share PostgreSQL: one that freezes, and many behind a pooler.</summary>
[Collection<Lanes.Third>]
public sealed class StoreFaultTests(Servers servers)
{
    [Fact]
    public async Task An_API_that_freezes_inside_the_insert_of_a_city_keeps_nobody_from_that_city()
    {
        await using var cluster = await LiveCluster.StartAsync(servers, workers: 0);
        using var link = new Link(servers.Postgres.Port);
        var frozen = await cluster.StartApiAsync(database: link.Through(cluster.Postgres));
        var input = InputFile.Square(1, size: 500);
        var reached = new TaskCompletionSource();
        var thawed = new TaskCompletionSource();
        link.Intercept = chunk => chunk is { ToServer: true, Offset: > 500_000 } && reached.TrySetResult()
            ? thawed.Task
            : Task.CompletedTask;
        var stuck = frozen.Client.SubmitAsync([input]);
        await reached.Task.WaitAsync(Wait.Patience, Cancellation);
        frozen.Process.Suspend();

        var id = await cluster.Api.SubmitAsync([input]);

        Assert.Equal(500, (await cluster.Api.JobAsync(id)).Inputs[0].Rows);
        thawed.SetResult();
        await frozen.Process.KillAsync();
        await Assert.ThrowsAsync<HttpRequestException>(() => stuck);
    }

    [Fact]
    public async Task A_cluster_starts_and_works_behind_PgBouncer_in_transaction_mode()
    {
        var database = await servers.NewDatabaseAsync();
        await using var pooler = await PgBouncer.StartAsync(database, poolSize: 4);
        var broker = await servers.BrokerAsync();
        await using var cluster = await LiveCluster.StartAsync(pooler.ConnectionString, broker, apis: 2, workers: 2);
        var input = InputFile.Endless(1);

        var (id, before) = await cluster.StartJobAsync(input);

        await cluster.WaitForNewPassesAsync(cluster.Apis[1].Client);
        await cluster.FinishAsync(cluster.Api, id, before, input);
        await Wait.UntilAsync(async () => await cluster.RunSqlAsync(
            "SELECT count(*) > 0 FROM hangfire.job WHERE statename = 'Succeeded'") is true);
        Assert.Equal(true, await PostgresServer.RunSqlAsync(
            database, "SELECT pg_try_advisory_xact_lock(hashtextextended('migrations', 0))"));
    }
}
