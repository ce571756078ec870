using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Solver.Cli.Service;
using Solver.Jobs;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Scheduling;
using Solver.Jobs.Storage;

namespace Solver.Service.Tests.Storage;

/// <summary>PostgreSQL, and the way to it, going wrong.</summary>
public sealed class ConnectionFaultTests(Servers servers)
{
    [Fact]
    public async Task An_upload_outlives_a_long_outage_even_if_another_API_is_back_first()
    {
        var database = await servers.NewDatabaseAsync();
        var clock = await DatabaseClock.InstallAsync(database);
        using var first = new Link(servers.Postgres.Port);
        using var last = new Link(servers.Postgres.Port);
        await using var other = await LocalService.StartAsync(ServiceRole.Api, first.Through(database));
        await using var service = await LocalService.StartAsync(ServiceRole.Api, last.Through(database));
        using var upload = new SlowUpload(InputFile.Endless(1));
        var posted = service.Api.PostJobAsync(upload, key: "job");
        var id = await service.Api.FindAsync("job");

        await BeginOutageAsync(at: "upload_seen_at = ", last, first).WaitAsync(Wait.Patience, Cancellation);
        var outageEnd = await clock.AdvanceAsync(UploadLedger.LongestSilence + TimeSpan.FromSeconds(1));
        first.Refuses = false;
        await Wait.UntilAsync(() => other.Get<SchedulerMetrics>().Latest.Now >= outageEnd);
        last.Refuses = false;
        upload.Add(InputFile.Endless(2));
        upload.Finish();

        Assert.Equal(HttpStatusCode.Accepted, (await posted).StatusCode);
        Assert.True(await service.Api.JobAsync(id) is { Error: null, Inputs: [{ Rows: 30 }, { Rows: 30 }] });
    }

    [Fact]
    public async Task A_tour_is_held_for_longer_than_a_request_would_wait()
    {
        var database = await servers.NewDatabaseAsync();
        await using var service = await LocalService.StartAsync(
            postgres: database,
            adjust: services => services.AddSingleton(_ => StoreSetup.OnPostgres(database, TimeSpan.Zero)));

        // A request gives up after 31 tries.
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
    public async Task A_lock_is_taken_from_a_holder_that_stalls_in_mid_statement()
    {
        var database = await servers.NewDatabaseAsync();
        await using var service = await LocalService.StartAsync(ServiceRole.Api, database);
        var id = await service.Api.SubmitAsync([InputFile.Sample()]);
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
            new NpgsqlConnection($"{link.Through(database)};Pooling=false;Command Timeout=0");
        await holder.OpenAsync(Cancellation);
        await using var take = new NpgsqlCommand(
            $"BEGIN; SELECT pg_advisory_xact_lock(hashtextextended('job {id}', 0))", holder);
        await take.ExecuteNonQueryAsync(Cancellation);
        await using var write =
            new NpgsqlCommand("SELECT $1", holder) { Parameters = { new() { Value = new byte[1 << 20] } } };
        var stalled = write.ExecuteNonQueryAsync(Cancellation);

        try
        {
            Assert.Equal(JobState.Cancelled, (await service.Api.CancelAsync(id)).State);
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

    /// <summary>Cuts off two links when a statement comes over one of them, so that it meets the outage.</summary>
    private static Task BeginOutageAsync(string at, Link watched, Link other)
    {
        var begun = new TaskCompletionSource();
        watched.Intercept = chunk =>
        {
            if (!begun.Task.IsCompleted && chunk.ToServer && chunk.Contains(at))
            {
                foreach (var link in new[] { watched, other })
                {
                    link.Refuses = true;
                    link.Cut();
                }

                begun.TrySetResult();
            }

            return Task.CompletedTask;
        };
        return begun.Task;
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
