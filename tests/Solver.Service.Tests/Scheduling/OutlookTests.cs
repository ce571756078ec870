using Solver.Jobs.Scheduling;
using Solver.Jobs.Storage.Rows;

namespace Solver.Service.Tests.Scheduling;

/// <summary>What a pass is told of the time for which its input will still be searched.</summary>
public sealed class OutlookTests
{
    private static readonly DateTime Now = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    /// <param name="workers">Each has one thread.</param>
    /// <param name="inputsOfJob">Every job has so many.</param>
    /// <param name="secondsLeft">Of each job. The first job gets the first pass.</param>
    /// <param name="outlook">That pass's, in seconds.</param>
    [Theory]
    [InlineData(1, 1, new[] { 600 }, 600)]
    [InlineData(1, 4, new[] { 600 }, 150)]
    [InlineData(2, 4, new[] { 600 }, 300)]
    [InlineData(1, 1, new[] { 600, 600, 600 }, 200)]
    [InlineData(2, 1, new[] { 600, 600, 600 }, 400)]
    [InlineData(3, 1, new[] { 600, 600, 600 }, 600)]
    [InlineData(1, 2, new[] { 600, 600 }, 150)]
    [InlineData(1, 1, new[] { 600, 100 }, 550)]
    [InlineData(1, 1, new[] { 100, 600 }, 50)]
    public void It_is_the_inputs_part_of_the_time_that_its_job_will_get(
        int workers, int inputsOfJob, int[] secondsLeft, double outlook) =>
        Assert.Equal(outlook, Plan(workers, inputsOfJob, secondsLeft)[0].OutlookSeconds!.Value, tolerance: 1e-3);

    [Fact]
    public void Workers_on_one_input_all_have_the_wall_time_that_is_left() =>
        Assert.Equal([600, 600, 600], Plan(workers: 3, inputsOfJob: 1, [600]).Select(pass => pass.OutlookSeconds));

    [Fact]
    public void It_is_never_shorter_than_the_pass_itself()
    {
        var pass = Assert.Single(Plan(workers: 1, inputsOfJob: 1, [2, 2, 2, 2]));

        Assert.Equal((1, 1), (pass.Seconds, pass.OutlookSeconds));
    }

    [Theory]
    [InlineData(40.0, 100, 40)]
    [InlineData(40.0, 30, 30)]
    [InlineData(null, 100, 100)]
    [InlineData(40.0, -1, 0)]
    public void A_worker_holds_it_to_the_deadline_which_also_stands_in_if_none_was_planned(
        double? planned, double secondsLeft, double outlook)
    {
        var pass = new PassRow { OutlookSeconds = planned };

        Assert.Equal(outlook, pass.OutlookWith(TimeSpan.FromSeconds(secondsLeft)).TotalSeconds);
    }

    private static IReadOnlyList<PassRow> Plan(int workers, int inputsOfJob, int[] secondsLeft)
    {
        var cluster = Enumerable.Range(0, workers).Select(_ => new WorkerRow
        {
            Id = Guid.NewGuid(),
            Name = "",
            Threads = 1,
            MemoryBytes = 1L << 32,
            Listening = true,
            SeenAt = Now,
        });
        var jobs = Array.ConvertAll(
            secondsLeft, seconds => new JobRow { Id = Guid.NewGuid(), Deadline = Now.AddSeconds(seconds) });
        var inputs = jobs.SelectMany(job => Enumerable.Repeat(job.Id, inputsOfJob))
            .Select((job, id) => new OpenInput(id, job, 900, true, 0, 1, null) { Format = new("city", 1) });
        var snapshot = new Snapshot(Now, [.. cluster], [], jobs, [.. inputs]);
        return Planner.Make(snapshot, new Dictionary<Guid, double>()).Start;
    }
}
