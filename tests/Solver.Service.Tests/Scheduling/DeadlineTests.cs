using Solver.Jobs;
using Solver.Jobs.Ledgers;

namespace Solver.Service.Tests.Scheduling;

/// <summary>When the scheduler ends a job whose time is up.</summary>
public sealed class DeadlineTests
{
    [Fact]
    public async Task A_job_without_a_pass_ends_at_its_deadline_and_not_before()
    {
        await using var scheduler = await ManualScheduler.StartAsync();
        await scheduler.SubmitAsync(seconds: 3);

        await scheduler.WitnessAsync(2.999);
        Assert.Null((await scheduler.JobAsync()).EndedAt);
        await scheduler.WitnessAsync(0.002);

        var job = await scheduler.JobAsync();
        Assert.Equal((JobState.Finished, scheduler.Now), (job.State, job.EndedAt));
    }

    [Fact]
    public async Task The_next_cycle_is_asked_for_no_later_than_the_deadline()
    {
        await using var scheduler = await ManualScheduler.StartAsync();
        await scheduler.SubmitAsync(seconds: 0.5);

        var pause = await scheduler.CycleAsync();

        // The cycle takes off the real time that it took, and adds 2 ms for timers that fire early.
        Assert.InRange(pause, TimeSpan.Zero, TimeSpan.FromMilliseconds(502));
    }

    [Fact]
    public async Task A_worker_that_dies_in_the_last_pass_holds_the_job_open_for_less_than_a_second()
    {
        await using var scheduler = await ManualScheduler.StartAsync();
        await scheduler.SubmitAsync(seconds: 3);
        await scheduler.StartPassAsync();

        await scheduler.WitnessAsync(3.5);
        Assert.Null((await scheduler.JobAsync()).EndedAt);
        await scheduler.WitnessAsync(0.25);

        var job = await scheduler.JobAsync();
        Assert.Equal((JobState.Finished, job.Deadline.AddSeconds(0.75)), (job.State, job.EndedAt));
    }

    [Fact]
    public async Task After_an_outage_over_the_deadline_a_worker_has_ten_seconds_to_hand_in_its_tours()
    {
        await using var scheduler = await ManualScheduler.StartAsync();
        await scheduler.SubmitAsync(seconds: 3);
        var pass = await scheduler.StartPassAsync();

        await scheduler.SufferOutageAsync(60);
        await scheduler.WitnessAsync(9.5, pass.WorkerId);
        Assert.Null((await scheduler.JobAsync()).EndedAt);
        await scheduler.WitnessAsync(0.5, pass.WorkerId);

        Assert.Equal(JobState.Finished, (await scheduler.JobAsync()).State);
    }

    [Fact]
    public async Task A_cancelled_job_that_is_extended_runs_for_that_long_from_then()
    {
        await using var scheduler = await ManualScheduler.StartAsync();
        var jobs = scheduler.Get<JobLedger>();
        var id = await scheduler.SubmitAsync(seconds: 600);
        await jobs.CancelAsync(id, Cancellation);
        await scheduler.WitnessAsync(5);

        await jobs.ExtendAsync(id, "key", TimeSpan.FromSeconds(3), TimeSpan.FromHours(1), Cancellation);
        await scheduler.WitnessAsync(2.5);
        Assert.Null((await scheduler.JobAsync()).EndedAt);
        await scheduler.WitnessAsync(0.5);

        var job = await scheduler.JobAsync();
        Assert.Equal((JobState.Finished, job.Deadline), (job.State, job.EndedAt));
    }
}
