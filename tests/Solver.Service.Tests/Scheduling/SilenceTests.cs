using Solver.Jobs.Ledgers;

namespace Solver.Service.Tests.Scheduling;

/// <summary>How long the scheduler waits for workers, passes and uploads before it writes them off.</summary>
public sealed class SilenceTests
{
    [Fact]
    public async Task A_worker_that_is_silent_for_six_seconds_loses_its_row_and_its_pass_and_the_others_keep_theirs()
    {
        await using var scheduler = await ManualScheduler.StartAsync();
        await scheduler.SubmitAsync(seconds: 600);
        await scheduler.StartPassAsync();
        await scheduler.SubmitAsync(seconds: 600);
        var alive = await scheduler.StartPassAsync();

        await scheduler.WitnessAsync(5.5, alive.WorkerId);
        Assert.Equal(2, (await scheduler.PassesAsync()).Count);
        await scheduler.WitnessAsync(0.5, alive.WorkerId);

        Assert.Equal(alive.Id, Assert.Single(await scheduler.PassesAsync()).Id);
        Assert.Equal([alive.WorkerId], await scheduler.WorkersAsync());
        Assert.All(await scheduler.InputsAsync(), input => Assert.Equal((null, 0), (input.Error, input.Failures)));
    }

    [Fact]
    public async Task An_outage_counts_as_one_second_of_a_workers_silence()
    {
        await using var scheduler = await ManualScheduler.StartAsync();
        await scheduler.SubmitAsync(seconds: 600);
        var pass = await scheduler.StartPassAsync();

        await scheduler.SufferOutageAsync(60);
        await scheduler.WitnessAsync(4.5);
        Assert.Equal(pass.Id, Assert.Single(await scheduler.PassesAsync()).Id);
        await scheduler.WitnessAsync(0.5);

        Assert.Empty(await scheduler.PassesAsync());
    }

    [Fact]
    public async Task A_pass_that_overruns_by_two_minutes_is_written_off_although_its_worker_lives()
    {
        await using var scheduler = await ManualScheduler.StartAsync();
        await scheduler.SubmitAsync(seconds: 600);
        var hung = await scheduler.StartPassAsync();

        await scheduler.WitnessAsync(hung.Seconds + 119.5, hung.WorkerId);
        Assert.Contains(await scheduler.PassesAsync(), pass => pass.Id == hung.Id);
        await scheduler.WitnessAsync(1, hung.WorkerId);

        Assert.DoesNotContain(await scheduler.PassesAsync(), pass => pass.Id == hung.Id);
        Assert.Equal([hung.WorkerId], await scheduler.WorkersAsync());
    }

    [Fact]
    public async Task A_pass_that_is_not_claimed_within_two_seconds_is_sent_again()
    {
        await using var scheduler = await ManualScheduler.StartAsync();
        await scheduler.SubmitAsync(seconds: 600);
        var pass = await scheduler.QueuePassAsync();

        await scheduler.WitnessAsync(2, pass.WorkerId);
        Assert.Equal(pass.QueuedAt, Assert.Single(await scheduler.PassesAsync()).SentAt);
        await scheduler.WitnessAsync(0.5, pass.WorkerId);

        Assert.Equal(scheduler.Now, Assert.Single(await scheduler.PassesAsync()).SentAt);
    }

    [Fact]
    public async Task An_upload_that_is_silent_for_over_15_seconds_is_closed_and_its_partial_input_named()
    {
        await using var scheduler = await ManualScheduler.StartAsync();
        var upload = await scheduler.BeginUploadAsync();
        await scheduler.Get<UploadLedger>().AnnounceAsync(upload, "input_2.txt", "output_2.txt", Cancellation);
        await scheduler.CycleAsync();

        await scheduler.WitnessAsync(15);
        Assert.Equal(upload.Id, (await scheduler.JobAsync()).UploadId);
        await scheduler.WitnessAsync(0.5);

        Assert.Null((await scheduler.JobAsync()).UploadId);
        Assert.Equal(
            [null, "input_2.txt: not received whole. The server stopped during the upload."],
            (await scheduler.InputsAsync()).Select(input => input.Error));
    }

    [Fact]
    public async Task An_upload_outlives_an_outage_that_is_longer_than_it_may_be_silent()
    {
        await using var scheduler = await ManualScheduler.StartAsync();
        var upload = await scheduler.BeginUploadAsync();
        await scheduler.CycleAsync();

        await scheduler.SufferOutageAsync(60);
        await scheduler.WitnessAsync(14);

        Assert.True(await scheduler.Get<UploadLedger>().KeepAliveAsync(upload, Cancellation));
    }
}
