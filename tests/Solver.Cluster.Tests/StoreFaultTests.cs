using System.Net;
using Npgsql;
using Solver.Cli.Service;
using Solver.Jobs;
using Solver.Jobs.Ledgers;

namespace Solver.Cluster.Tests;

/// <summary>PostgreSQL, and the way to it, going wrong.</summary>
public sealed class StoreFaultTests(Servers servers) : IClassFixture<Servers>
{
    [Fact]
    public async Task An_upload_outlives_a_long_outage_even_if_another_API_is_back_first()
    {
        await using var cluster = await LiveCluster.StartAsync(servers, apis: 0, workers: 0);
        using Link first = new(servers.Postgres.Port), last = new(servers.Postgres.Port);
        var other = (await cluster.StartApiAsync(database: first.Through(cluster.Postgres))).Client;
        var api = (await cluster.StartApiAsync(database: last.Through(cluster.Postgres))).Client;
        using var upload = new SlowUpload(InputFile.Endless(1));
        var posted = api.PostJobAsync(upload, key: "job");
        var id = await api.FindAsync("job");
        Task<double> Cycles() => other.MetricAsync("solver_scheduler_round_duration_seconds_count");

        first.Refuses = true;
        last.Refuses = true;
        first.Cut();
        last.Cut();
        await Task.Delay(UploadLedger.LongestSilence + TimeSpan.FromSeconds(1), Cancellation);
        var cycles = await Cycles();
        first.Refuses = false;
        await Wait.ForAsync(Cycles, count => count > cycles);
        last.Refuses = false;
        upload.Add(InputFile.Endless(2));
        upload.Finish();

        Assert.Equal(HttpStatusCode.Accepted, (await posted).StatusCode);
        Assert.True(await api.JobAsync(id) is { Error: null, Inputs: [{ Rows: 30 }, { Rows: 30 }] });
    }

    [Fact]
    public async Task A_tour_is_held_for_longer_than_a_request_would_wait()
    {
        var database = await servers.NewDatabaseAsync();
        await using var service = await LocalService.StartAsync(postgres: database);
        await PostgresServer.RunSqlAsync(database, """
            CREATE SEQUENCE tries;
            CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
                IF nextval('tries') <= 32 THEN RAISE 'the server is starting' USING ERRCODE = '57P03'; END IF;
                RETURN NEW;
            END $$;
            CREATE TRIGGER fail BEFORE INSERT ON tours FOR EACH ROW EXECUTE FUNCTION fail();
            """);

        var job = await service.Api.WaitForEndAsync(await service.Api.SubmitAsync([InputFile.Sample()]));

        Assert.Equal(387, job.Inputs[0].BestTime);
        Assert.Equal(0, await service.Api.MetricAsync("solver_passes_total", "failed"));
    }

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
    public async Task A_lock_is_taken_from_a_holder_that_stalls_in_mid_statement()
    {
        await using var cluster = await LiveCluster.StartAsync(servers, workers: 0);
        var id = await cluster.Api.SubmitAsync([InputFile.Sample()]);
        using var link = new Link(servers.Postgres.Port);
        link.Intercept = chunk =>
        {
            if (chunk is { ToServer: true, Offset: > 100_000 })
            {
                chunk.Connection.Abandon();
            }

            return Task.CompletedTask;
        };
        await using var holder =
            new NpgsqlConnection($"{link.Through(cluster.Postgres)};Pooling=false;Command Timeout=0");
        await holder.OpenAsync(Cancellation);
        await using var take = new NpgsqlCommand(
            $"BEGIN; SELECT pg_advisory_xact_lock(hashtextextended('job {id}', 0))", holder);
        await take.ExecuteNonQueryAsync(Cancellation);
        await using var write =
            new NpgsqlCommand("SELECT $1", holder) { Parameters = { new() { Value = new byte[1 << 20] } } };
        var stalled = write.ExecuteNonQueryAsync(Cancellation);

        try
        {
            Assert.Equal(JobState.Cancelled, (await cluster.Api.CancelAsync(id)).State);
        }
        finally
        {
            link.Cut();
            await Assert.ThrowsAnyAsync<NpgsqlException>(() => stalled);
        }
    }

    [Fact]
    public async Task A_commit_whose_reply_is_lost_counts_once()
    {
        var database = await servers.NewDatabaseAsync();
        using var link = new Link(servers.Postgres.Port);
        await using var service = await LocalService.StartAsync(ServiceRole.Api, link.Through(database));
        var job = await service.Api.JobAsync(await service.Api.SubmitAsync([InputFile.Sample()]));

        var lost = LoseCommitReply(link, after: "UPDATE jobs SET deadline");
        var extended = await service.Api.ExtendAsync(job.Id, "5m");
        Assert.Equal((true, TimeSpan.FromMinutes(5)), (lost.IsCompleted, extended.Deadline - job.Deadline));

        lost = LoseCommitReply(link, after: "DELETE FROM jobs");
        var deleted = await service.Api.SendAsync("DELETE", $"/api/jobs/{job.Id}");
        Assert.Equal((true, HttpStatusCode.NoContent), (lost.IsCompleted, deleted.StatusCode));
    }

    [Fact]
    public async Task A_cluster_starts_and_works_behind_PgBouncer_in_transaction_mode()
    {
        var database = await servers.NewDatabaseAsync();
        await using var pooler = await PgBouncer.StartAsync(database, poolSize: 4);
        await using var cluster = await LiveCluster.StartAsync(pooler.ConnectionString, await servers.BrokerAsync(), 2, 2);
        var input = InputFile.Endless(1);

        var (id, before) = await cluster.StartJobAsync(input);

        await cluster.WaitForNewPassesAsync(cluster.Apis[1].Client);
        await cluster.FinishAsync(cluster.Api, id, before, input);
        await Wait.UntilAsync(async () => await cluster.RunSqlAsync(
            "SELECT count(*) > 0 FROM hangfire.job WHERE statename = 'Succeeded'") is true);
        Assert.Equal(true, await PostgresServer.RunSqlAsync(
            database, "SELECT pg_try_advisory_xact_lock(hashtextextended('migrations', 0))"));
    }

    /// <summary>Cuts a connection in place of the reply to the commit that follows a statement.</summary>
    private static Task LoseCommitReply(Link link, string after)
    {
        var lost = new TaskCompletionSource();
        Connection? doomed = null;
        link.Intercept = chunk =>
        {
            doomed ??= chunk.ToServer && chunk.Contains(after) ? chunk.Connection : null;
            if (chunk.Connection == doomed && !chunk.ToServer && chunk.Contains("COMMIT") && lost.TrySetResult())
            {
                doomed.Cut();
            }

            return Task.CompletedTask;
        };
        return lost.Task;
    }
}
