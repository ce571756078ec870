using Solver.Jobs.Scheduling;
using Solver.Jobs.Storage.Rows;

namespace Solver.Service.Tests.Scheduling;

public sealed class OutageClockTests
{
    private static readonly DateTime Start = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private readonly OutageClock _clock = new();

    [Theory]
    [InlineData(new[] { 0, 2, 4, 6, 8 }, 1, 7)]
    [InlineData(new[] { 0, 2, 60 }, 1, 2)]
    [InlineData(new[] { 0, 2, 60, 63 }, 30, 3)]
    [InlineData(new[] { 0, 20, 40, 60 }, 0, 3)]
    [InlineData(new[] { 0, 2 }, -100, 2)]
    public void Only_witnessed_time_counts(int[] observed, int moment, int seconds)
    {
        Array.ForEach(observed, second => _clock.Observe(Start.AddSeconds(second)));

        Assert.Equal(TimeSpan.FromSeconds(seconds), _clock.Since(Start.AddSeconds(moment)));
    }

    [Theory]
    [InlineData(new[] { 0, 3, 6, 9, 10 }, true, false)]
    [InlineData(new[] { 0, 3, 6, 9, 10 }, false, true)]
    [InlineData(new[] { 0, 3, 6, 9, 11 }, true, true)]
    [InlineData(new[] { 0, 3, 40, 43, 46 }, true, false)]
    [InlineData(new[] { 0, 3, 40, 43, 46, 49, 52 }, true, true)]
    [InlineData(new[] { 0, 3, 40 }, false, true)]
    public void A_job_waits_longer_for_its_last_tours_after_an_outage_over_its_deadline(
        int[] observed, bool searching, bool due)
    {
        var job = new JobRow { Id = Guid.NewGuid(), Deadline = Start.AddSeconds(10) };
        PassRow[] passes = searching ? [new() { JobId = job.Id }] : [];
        Array.ForEach(observed, second => _clock.Observe(Start.AddSeconds(second)));
        var input = new OpenInput(1, job.Id, 900, true, 5, 1, null) { Format = new("city", 1) };
        var snapshot = new Snapshot(Start.AddSeconds(observed[^1]), [], passes, [job], [input]);

        Assert.Equal(due, Cycle.IsDue(job, snapshot, _clock));
    }
}
