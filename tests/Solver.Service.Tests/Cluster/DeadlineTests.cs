using Microsoft.EntityFrameworkCore;
using Solver.Jobs;

namespace Solver.Service.Tests.Cluster;

public sealed class DeadlineTests(Servers servers)
{
    private static readonly TimeSpan Promised = TimeSpan.FromSeconds(2);

    [Fact]
    public async Task A_cancel_and_a_deadline_each_take_effect_within_two_seconds()
    {
        await using var fleet = await Fleet.StartAsync(servers);
        var input = InputFile.Endless(1);
        var id = await fleet.Api.SubmitAsync([input]);
        await fleet.Api.WaitForToursAsync(id, 1);

        // An input that has had much time gets the longest passes, so only the cancel can end this one soon.
        await fleet.Store.WriteAsync(
            async db =>
            {
                await db.LockJobAsync(id, Cancellation);
                await db.Inputs.ExecuteUpdateAsync(set => set.SetProperty(row => row.SpentSeconds, 1000));
            },
            Cancellation);
        await Wait.ForAsync(fleet.RunningPassesAsync, passes => passes is [{ Seconds: > 10 }]);
        var cancelled = await fleet.Api.CancelAsync(id);
        await Wait.ForAsync(fleet.RunningPassesAsync, passes => passes.Count == 0);

        Assert.InRange(DateTime.UtcNow - cancelled.EndedAt!.Value, TimeSpan.Zero, Promised);
        Assert.Equal(
            (JobState.Cancelled, cancelled.Inputs[0].BestTime),
            (cancelled.State, (await fleet.Api.JobAsync(id)).Inputs[0].BestTime));

        await fleet.Api.ExtendAsync(id, "3s");
        var finished = await fleet.Api.WaitForEndAsync(id);

        Assert.Equal(JobState.Finished, finished.State);
        Assert.InRange(finished.EndedAt!.Value - finished.Deadline, TimeSpan.Zero, Promised);
        await fleet.Api.AssertLegalOutputsAsync(finished, input);

        // A worker that dies in the last pass does not hold the job open.
        await fleet.Api.ExtendAsync(id, "3s");
        await Wait.UntilAsync(
            async () => (await fleet.RunningPassesAsync()).Count > 0
                || (await fleet.Api.JobAsync(id)).EndedAt is not null);
        await fleet.Workers[0].Process.KillAsync();
        var abandoned = await fleet.Api.WaitForEndAsync(id);

        Assert.InRange(abandoned.EndedAt!.Value - abandoned.Deadline, TimeSpan.Zero, Promised);
    }
}
