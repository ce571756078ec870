using CsCheck;
using Solver.Core.Passes;
using Solver.Jobs.Storage.Rows;

namespace Solver.Service.Tests.Scheduling;

/// <summary>How threads and time are shared among inputs and jobs.</summary>
public sealed class PlannerSharingTests : PlannerTest
{
    [Theory]
    [InlineData(1, new[] { 4 })]
    [InlineData(2, new[] { 2, 2 })]
    [InlineData(3, new[] { 1, 1, 2 })]
    [InlineData(9, new[] { 1, 1, 1, 1 })]
    public void A_worker_splits_its_threads_as_far_as_there_are_inputs(int inputs, int[] threads)
    {
        AddWorker(threads: 4);
        AddJob(inputs);

        Assert.Equal(threads, MakePlan().Start.Select(pass => pass.Threads));
    }

    [Fact]
    public void A_single_input_gets_one_first_pass_and_then_every_worker()
    {
        AddWorker();
        AddWorker();
        AddJob(1, hasTour: false);
        Assert.Single(MakePlan().Start);

        Inputs[0] = Inputs[0] with { HasTour = true };
        Assert.Equal(2, MakePlan().Start.Count);
    }

    [Fact]
    public void Passes_on_one_input_get_different_shares_and_a_freed_one_is_given_again()
    {
        Array.ForEach([1, 1, 1], threads => AddWorker(threads));
        AddJob(1);
        Passes.AddRange(MakePlan().Start);
        Assert.Equal([new(0, 3), new(1, 3), new(2, 3)], Passes.Select(pass => pass.Share));

        Passes.RemoveAt(1);
        Assert.Equal(new(1, 3), Assert.Single(MakePlan().Start).Share);
    }

    [Theory]
    [InlineData(9_000_000, 11, false)]
    [InlineData(9_000_000, 60, true)]
    [InlineData(900, 11, true)]
    public void A_large_city_moves_to_another_worker_only_when_it_falls_far_behind(
        long crossings, double ownSpent, bool moves)
    {
        var free = AddWorker();
        var busy = AddWorker();
        AddJob(3);
        Inputs[0] = Inputs[0] with { Cells = crossings, SpentSeconds = 10, LastWorkerId = busy.Id };
        Inputs[1] = Inputs[1] with { Cells = crossings, SpentSeconds = ownSpent, LastWorkerId = free.Id };
        AddPass(Inputs[2], busy);

        Assert.Equal(Inputs[moves ? 0 : 1].Id, Assert.Single(MakePlan().Start).InputId);
    }

    [Fact]
    public void Jobs_share_the_threads_evenly_whatever_their_sizes()
    {
        AddWorker(threads: 4);
        var large = AddJob(100);
        var small = AddJob(2);

        Assert.Equal([large.Id, small.Id, large.Id, small.Id], MakePlan().Start.Select(pass => pass.JobId));
    }

    [Fact]
    public void On_one_thread_an_old_job_and_a_new_one_get_equal_time()
    {
        AddWorker();
        var old = AddJob(2, spent: 500);
        var young = AddJob(50, spent: 0);
        var had = new Dictionary<Guid, double> { [old.Id] = 0, [young.Id] = 0 };
        while (had.Values.Sum() < 300)
        {
            var pass = Assert.Single(MakePlan().Start);
            var index = Inputs.FindIndex(input => input.Id == pass.InputId);
            Inputs[index] = Inputs[index] with { SpentSeconds = Inputs[index].SpentSeconds + pass.Seconds };
            had[pass.JobId] += pass.Seconds;
            Assert.InRange(Math.Abs(had[old.Id] - had[young.Id]), 0, SharingPolicy.LongestPass.TotalSeconds);
        }
    }

    [Theory]
    [InlineData(false, 1800, true)]
    [InlineData(true, 10, true)]
    [InlineData(true, 1800, false)]
    public void A_long_pass_gives_way_only_to_a_job_that_cannot_wait(bool hasTour, int secondsLeft, bool stops)
    {
        var worker = AddWorker();
        AddJob(1);
        var pass = AddPass(Inputs[0], worker);
        AddJob(1, hasTour).Deadline = Now.AddSeconds(secondsLeft);

        Assert.Equal(stops ? [pass.Id] : [], MakePlan().Stop);
    }

    [Fact]
    public void One_waiting_input_stops_one_pass()
    {
        AddJob(2);
        Inputs.ForEach(input => AddPass(input, AddWorker()));
        AddJob(1, hasTour: false);

        var stopped = Assert.Single(MakePlan().Stop);
        Passes.Single(pass => pass.Id == stopped).StopRequested = true;

        Assert.Empty(MakePlan().Stop);
    }

    [Fact]
    public void Every_thread_is_used_once_within_its_workers_memory() => Gen
        .Select(Gen.Select(Gen.Int[1, 16], Gen.Long[256, 16_000]).Array[1, 5], Gen.Int[1, 20].Array[1, 3])
        .Sample(
            (workers, jobs) =>
            {
                var test = new PlannerSharingTests();
                Array.ForEach(workers, worker => test.AddWorker(worker.Item1, worker.Item2 * 1_000_000));
                Array.ForEach(jobs, inputs => test.AddJob(inputs));
                var passes = test.MakePlan().Start.ToLookup(pass => pass.WorkerId);
                Assert.All(test.Workers, worker =>
                {
                    Assert.Equal(worker.Threads, passes[worker.Id].Sum(pass => pass.Threads));
                    var allowed = new MemoryPlan(worker.MemoryBytes).PassBytes;
                    Assert.InRange(passes[worker.Id].Sum(pass => pass.MemoryBytes), 1, allowed);
                    Assert.Distinct(passes[worker.Id].Select(pass => pass.InputId));
                });
            },
            seed: "0000000000aa",
            threads: 1);

    [Fact]
    public void A_large_cluster_starts_its_passes_in_waves_and_ends_them_apart()
    {
        Enumerable.Range(0, 200).ToList().ForEach(_ => AddWorker());
        var job = AddJob(100);

        var waves = StartInWaves();
        var lengths = Passes.ConvertAll(pass => pass.Seconds);
        job.Deadline = Now.AddSeconds(10);
        Passes.Clear();
        StartInWaves();

        Assert.Equal([.. Enumerable.Repeat(16, 12), 8], waves);
        Assert.Equal(200, lengths.Distinct().Count(seconds => seconds is > 14 and <= 30));
        Assert.Equal(200, Passes.DistinctBy(pass => pass.Seconds).Count(pass => pass.Seconds is > 8 and <= 10));
    }

    [Fact]
    public void Workers_that_never_claim_their_passes_do_not_hold_up_the_others()
    {
        Enumerable.Range(0, 17).ToList().ForEach(_ => AddWorker());
        AddJob(17);
        Passes.AddRange(Workers.Skip(1).Select((worker, index) => new PassRow
        {
            JobId = Jobs[0].Id,
            InputId = index,
            WorkerId = worker.Id,
            Threads = 1,
            QueuedAt = Now.AddSeconds(-3),
        }));

        Assert.Equal(Workers[0].Id, Assert.Single(MakePlan().Start).WorkerId);
    }

    /// <returns>How many passes each cycle started, if all are claimed before the next.</returns>
    private List<int> StartInWaves()
    {
        var waves = new List<int>();
        for (var isPartial = true; isPartial;)
        {
            var plan = MakePlan();
            Passes.AddRange(plan.Start);
            Passes.ForEach(pass => pass.StartedAt = Now);
            waves.Add(plan.Start.Count);
            isPartial = plan.IsPartial;
        }

        return waves;
    }
}
