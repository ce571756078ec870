using Solver.Jobs;

namespace Solver.Cluster.Tests;

[Collection<Lanes.Second>]
public sealed class DeadlineTests(Servers servers)
{
    [Fact]
    public async Task A_cancel_cuts_a_pass_short_and_a_deadline_ends_the_job()
    {
        await using var cluster = await LiveCluster.StartAsync(servers);
        var input = InputFile.Endless(1);
        var id = await cluster.Api.SubmitAsync([input]);
        await cluster.Api.WaitForToursAsync(id, 1);

        // So that only the cancel can end the pass soon.
        await cluster.LengthenPassesAsync(id);
        var pass = (await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes is [{ Seconds: > 10 }]))[0];
        var cancelled = await cluster.Api.CancelAsync(id);
        await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.Count == 0);

        Assert.True(DateTime.UtcNow < pass.StartedAt!.Value.AddSeconds(pass.Seconds), "The pass ran to its end.");
        Assert.Equal(
            (JobState.Cancelled, cancelled.Inputs[0].BestTime),
            (cancelled.State, (await cluster.Api.JobAsync(id)).Inputs[0].BestTime));

        await ExtendUntilAPassRunsAsync(cluster, id);
        await cluster.Store.ExpireAsync(id);
        var finished = await cluster.Api.WaitForEndAsync(id);

        Assert.Equal(JobState.Finished, finished.State);
        Assert.True(finished.EndedAt >= finished.Deadline);
        await cluster.Api.AssertLegalOutputsAsync(finished, input);

        // A worker that dies in the last pass does not hold the job open.
        await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.Count == 0);
        await ExtendUntilAPassRunsAsync(cluster, id);
        await cluster.Workers[0].Process.KillAsync();
        await cluster.Store.ExpireAsync(id);
        var abandoned = await cluster.Api.WaitForEndAsync(id);

        Assert.Equal(JobState.Finished, abandoned.State);
        Assert.True(abandoned.EndedAt >= abandoned.Deadline);
    }

    private static async Task ExtendUntilAPassRunsAsync(LiveCluster cluster, Guid id)
    {
        await cluster.Api.ExtendAsync(id, "10m");
        await Wait.ForAsync(cluster.RunningPassesAsync, passes => passes.Count == 1);
    }
}
