using System.Net;
using Npgsql;
using Solver.Jobs.Messages;

namespace Solver.Cluster.Tests;

/// <summary>Separate processes on real servers, each with something going wrong in mid-job.</summary>
[Collection<Lanes.First>]
public sealed class FaultTests(Servers servers)
{
    private static readonly InputFile[] Inputs = [InputFile.Endless(1), InputFile.Endless(2), InputFile.Endless(3)];

    [Fact]
    public async Task A_killed_workers_pass_is_replaced_and_a_stopped_one_loses_nothing()
    {
        await using var cluster = await LiveCluster.StartWithClockAsync(servers, workers: 2);
        var (id, before) = await cluster.StartJobAsync(Inputs);
        await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.Count == 2);

        await cluster.Workers[0].Process.KillAsync();

        await cluster.FastForwardAsync(liveWorkers: 1, async () => (await cluster.Api.JobAsync(id)).Workers == 1);
        await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.Count == 1);
        await cluster.WaitForNewPassesAsync(cluster.Api);
        await cluster.Api.WaitForToursAsync(id, Inputs.Length);

        (await cluster.Workers[1].Process.TerminateAsync()).Expect(0);

        Assert.Empty(await cluster.RunningPassesAsync());
        Assert.Equal(0, (await cluster.Api.JobAsync(id)).Workers);
        await cluster.FinishAsync(cluster.Api, id, before, Inputs);
    }

    [Fact]
    public async Task A_stop_while_both_servers_stand_still_is_no_failure()
    {
        var broker = await servers.BrokerAsync();
        var database = await servers.NewMigratedDatabaseAsync();
        using var toPostgres = new Link(new NpgsqlConnectionStringBuilder(database).Port);
        using var toBroker = new Link(new Uri(broker).Port);
        await using var cluster = await LiveCluster.StartAsync(toPostgres.Through(database), toBroker.Through(broker));
        await cluster.StartJobAsync(Inputs);

        toPostgres.Stalled = toBroker.Stalled = true;
        var ends = await Task.WhenAll(cluster.Apis.Concat(cluster.Workers).Select(one => one.Process.TerminateAsync()));

        Assert.All(ends, end => Assert.DoesNotContain(" crit: ", end.Expect(0).Errors));
    }

    [Fact]
    public async Task Two_workers_share_a_fleet_and_a_killed_one_loses_nothing()
    {
        var fleet = InputFile.Fleet(jobs: 200);
        await using var cluster = await LiveCluster.StartWithClockAsync(servers, workers: 2);
        var (id, _) = await cluster.StartJobAsync(fleet);
        await cluster.Api.WaitAsync(id, job => job.Inputs[0].Passes >= 5);
        var sharing = await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.Count == 2);
        Assert.Equal([new(0, 2), new(1, 2)], sharing.Select(pass => pass.Share).OrderBy(share => share.Index));
        foreach (var worker in cluster.Workers)
        {
            Assert.Equal(1, await worker.Client.MetricAsync("solver_city_loads_total", "store"));
        }

        var before = await cluster.Api.HistoryAsync(id);
        await cluster.Workers[0].Process.KillAsync();

        await cluster.FastForwardAsync(liveWorkers: 1, async () => (await cluster.Api.JobAsync(id)).Workers == 1);
        await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes is [{ ShareIndex: 0, ShareCount: 1 }]);
        var best = (await cluster.FinishAsync(cluster.Api, id, before, fleet)).Inputs[0];
        Assert.Equal(0, best.Unassigned);
        Assert.InRange(best.BestTime!.Value, 1, before.Min(solution => solution.Time));
    }

    [Fact]
    public async Task Rounds_beside_a_city_survive_a_killed_worker()
    {
        InputFile[] inputs = [InputFile.EndlessRound(1), InputFile.EndlessRound(2), InputFile.Endless(3)];
        await using var cluster = await LiveCluster.StartWithClockAsync(servers, workers: 2);
        var (id, before) = await cluster.StartJobAsync(inputs);
        await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.Count == 2);

        await cluster.Workers[0].Process.KillAsync();

        await cluster.FastForwardAsync(liveWorkers: 1, async () => (await cluster.Api.JobAsync(id)).Workers == 1);
        await cluster.WaitForNewPassesAsync(cluster.Api);
        await cluster.FinishAsync(cluster.Api, id, before, inputs);
    }

    [Fact]
    public async Task A_killed_API_names_the_input_that_it_was_reading_and_carries_on()
    {
        await using var cluster = await LiveCluster.StartWithClockAsync(servers);
        using var upload = new SlowUpload();
        var (id, before, posted) = await upload.SendUntilMidwayAsync(cluster.Api, Inputs, key: "job");

        await cluster.Apis[0].Process.KillAsync();
        upload.BreakOff();
        await Assert.ThrowsAsync<HttpRequestException>(() => posted);
        await cluster.StartApiAsync(cluster.Apis[0].Url);

        await cluster.FastForwardAsync(liveWorkers: 1, async () => !(await cluster.Api.JobAsync(id)).Uploading);
        var job = await cluster.Api.JobAsync(id);
        Assert.Equal("input_3.txt: not received whole. The server stopped during the upload.", job.Inputs[2].Error);
        Assert.Equal(id, await cluster.Api.SubmitAsync(Inputs[2..], key: "job"));
        await cluster.FinishAsync(cluster.Api, id, before, Inputs);
    }

    [Fact]
    public async Task A_second_API_takes_over_from_a_killed_one()
    {
        var empty = await servers.NewDatabaseAsync();
        await using var cluster = await LiveCluster.StartAsync(empty, await servers.BrokerAsync(), apis: 2);
        var (id, before) = await cluster.StartJobAsync(Inputs);
        var second = cluster.Apis[1].Client;
        await cluster.WaitForNewPassesAsync(second);
        Assert.True((await cluster.RunningPassesAsync()).Count <= 1);

        await cluster.Apis[0].Process.KillAsync();

        await cluster.WaitForNewPassesAsync(second);
        await cluster.FinishAsync(second, id, before, Inputs);
    }

    [Fact]
    public async Task A_restart_of_RabbitMQ_is_ridden_out()
    {
        await using var cluster = await LiveCluster.StartAsync(servers);
        var (id, before) = await cluster.StartJobAsync(Inputs);

        await servers.RabbitMq.StopAsync();
        var meanwhile = cluster.Api.SubmitAsync([InputFile.Sample()]);
        await Task.WhenAny(meanwhile);
        await servers.RabbitMq.StartAsync();

        Assert.Equal(387, (await cluster.Api.WaitForEndAsync(await meanwhile)).Inputs[0].BestTime);
        await cluster.FinishAsync(cluster.Api, id, before, Inputs);
    }

    [Fact]
    public async Task A_restart_of_PostgreSQL_is_ridden_out_by_passes_uploads_and_sweeps()
    {
        await using var cluster = await LiveCluster.StartAsync(servers);
        using var upload = new SlowUpload(Inputs[0]);
        upload.Add(Inputs[1]);
        var posted = cluster.Api.PostJobAsync(upload, key: "job");
        var id = await cluster.Api.FindAsync("job");
        await cluster.Api.WaitForToursAsync(id, 1);
        var before = await cluster.Api.HistoryAsync(id);

        await servers.Postgres.StopAsync();
        upload.Add(Inputs[2]);
        upload.Finish();
        var ready = cluster.Api.SendAsync("GET", "/health/ready");
        await Task.WhenAny(ready);
        await servers.Postgres.StartAsync();

        Assert.Equal(
            (HttpStatusCode.ServiceUnavailable, HttpStatusCode.Accepted),
            ((await ready).StatusCode, (await posted).StatusCode));
        await cluster.Api.WaitForToursAsync(id, Inputs.Length);

        // With no worker left to send word, only a cycle on a timer can write the pass off.
        await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.Count == 1);
        await cluster.Workers[0].Process.KillAsync();
        await Wait.ForAsync(() => cluster.Api.MetricAsync("solver_workers"), workers => workers == 0);
        await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.Count == 0);
        await cluster.FinishAsync(cluster.Api, id, before, Inputs);
    }

    [Fact]
    public async Task A_duplicated_message_runs_no_second_pass()
    {
        await using var cluster = await LiveCluster.StartAsync(servers);
        var (id, before) = await cluster.StartJobAsync(Inputs);

        // The first message takes long, since it connects. The duplicates are to come while their pass runs.
        await cluster.PublishAsync(new ThreadsFreed(Guid.Empty));
        var pass = (await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.Count == 1))[0];
        Task Duplicate() => cluster.PublishAsync(new RunPass(pass.Id, pass.WorkerId));

        await Task.WhenAll(Duplicate(), Duplicate());
        await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.TrueForAll(other => other.Id != pass.Id));
        await Duplicate();
        var next = (await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.Count == 1))[0];
        await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.TrueForAll(other => other.Id != next.Id));

        await cluster.FinishAsync(cluster.Api, id, before, Inputs);
        await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.Count == 0);
        var counted = (await cluster.Api.JobAsync(id)).Inputs.Sum(input => input.Passes);
        var worker = cluster.Workers[0].Client;
        await Wait.ForAsync(() => worker.MetricAsync("solver_passes_total"), ended => ended >= counted);
        Assert.Equal(counted, await worker.MetricAsync("solver_pass_queue_wait_seconds_count"));
    }
}
