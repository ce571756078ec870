using Microsoft.EntityFrameworkCore;

namespace Solver.Cluster.Tests;

/// <summary>What goes wrong with workers is never held against an input.</summary>
[Collection<Lanes.Third>]
public sealed class WorkerFaultTests(Servers servers)
{
    [Fact]
    public async Task A_job_outlives_five_workers_that_stand_still_on_its_one_input()
    {
        await using var cluster = await LiveCluster.StartWithClockAsync(servers, workers: 5);
        var input = InputFile.Endless(1);
        var (id, before) = await cluster.StartJobAsync(input);
        await cluster.LengthenPassesAsync(id);
        await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.Count(pass => pass.Seconds > 10) == 5);

        Array.ForEach(cluster.Workers, worker => worker.Process.Suspend());
        await cluster.FastForwardAsync(liveWorkers: 0, async () => await cluster.RunningPassesAsync() is []);
        var meanwhile = await cluster.Api.JobAsync(id);
        Array.ForEach(cluster.Workers, worker => worker.Process.Resume());

        Assert.Equal((null, null), (meanwhile.EndedAt, meanwhile.Inputs[0].Error));
        await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.Count == 5);
        await cluster.FinishAsync(cluster.Api, id, before, input);
    }

    [Fact]
    public async Task A_worker_with_too_little_heap_is_set_aside_and_another_solves_its_inputs()
    {
        await using var cluster = await LiveCluster.StartAsync(servers, workers: 0);
        var sick = await cluster.StartWorkerAsync(heapBytes: 0x3000000);
        var large = InputFile.Square(1, size: 2400, customers: 20);
        InputFile[] inputs = [.. Enumerable.Range(1, 6).Select(number => large with { Name = $"input_{number}.txt" })];
        var id = await cluster.Api.SubmitAsync(inputs);

        var waiting = await cluster.Api.WaitAsync(id, job => job.SetAside.Count > 0 || job.EndedAt is not null);
        var status = await SolverExecutable.RunAsync("status", $"{id}", "--server", cluster.Apis[0].Url);
        Assert.Equal((0, null), (waiting.Workers, waiting.EndedAt));
        Assert.Matches(
            $@"0 workers\nworker \S+/{sick.Process.Id} is set aside: input_\d.txt: out of memory: .* \d+ MB",
            status.Expect(0).Output);

        // It still serves what fits.
        var small = await cluster.Api.WaitForEndAsync(await cluster.Api.SubmitAsync([InputFile.Sample()]));
        Assert.Equal((387, 1), (small.Inputs[0].BestTime, small.Workers));

        await cluster.StartWorkerAsync();
        await cluster.Api.WaitForToursAsync(id, 1);
        var job = await cluster.FinishAsync(cluster.Api, id, await cluster.Api.HistoryAsync(id), inputs);
        Assert.Single(job.SetAside);
    }

    [Fact]
    public async Task Downloads_that_hang_do_not_hold_up_the_heartbeat()
    {
        await using var cluster = await LiveCluster.StartAsync(servers, workers: 0);
        using var link = new Link(servers.Postgres.Port);
        var released = new TaskCompletionSource();
        var held = 0;
        link.Intercept = chunk =>
        {
            if (!chunk.ToServer || !chunk.Contains("FROM cities"))
            {
                return Task.CompletedTask;
            }

            Interlocked.Increment(ref held);
            return released.Task;
        };
        InputFile[] inputs = [InputFile.Endless(1), InputFile.Endless(2)];
        var id = await cluster.Api.SubmitAsync(inputs);
        await cluster.StartWorkerAsync($"{link.Through(cluster.Postgres)};MaxPoolSize=2;Command Timeout=0", threads: 2);
        await Wait.UntilAsync(() => held == 2);

        var since = DateTime.UtcNow.AddSeconds(1);
        await Wait.UntilAsync(
            () => cluster.Store.ReadAsync(db => db.Workers.AnyAsync(worker => worker.SeenAt > since), Cancellation));

        released.SetResult();
        await cluster.Api.WaitForToursAsync(id, 1);
        await cluster.FinishAsync(cluster.Api, id, await cluster.Api.HistoryAsync(id), inputs);
    }

    [Fact]
    public async Task A_city_arrives_over_a_link_too_slow_for_one_timeout_and_after_a_cut()
    {
        await using var cluster = await LiveCluster.StartAsync(servers, workers: 0);
        using var link = new Link(servers.Postgres.Port);
        var worker = await cluster.StartWorkerAsync($"{link.Through(cluster.Postgres)};Command Timeout=3");
        var cuts = 0;
        link.BytesPerSecond = 1_000_000;
        link.Intercept = chunk =>
        {
            if (chunk is { ToServer: false, Offset: > 500_000 } && Interlocked.Increment(ref cuts) == 1)
            {
                chunk.Connection.Cut();
            }

            return Task.CompletedTask;
        };

        await cluster.StartJobAsync(InputFile.Square(1, size: 1000));

        Assert.Equal(0, await worker.Client.MetricAsync("solver_passes_total", "failed"));
    }
}
