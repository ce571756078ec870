using CsCheck;
using Solver.Core.Passes;
using Solver.Jobs.Scheduling;
using Solver.Jobs.Storage.Rows;

namespace Solver.Service.Tests.Scheduling;

public sealed class PlannerTests
{
    private static readonly DateTime Now = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private readonly List<WorkerRow> _workers = [];
    private readonly List<JobRow> _jobs = [];
    private readonly List<OpenInput> _inputs = [];
    private readonly List<PassRow> _passes = [];
    private readonly Turns _turns = new();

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

        _inputs[0] = _inputs[0] with { HasTour = true };
        Assert.Equal(2, MakePlan().Start.Count);
    }

    [Fact]
    public void Passes_on_one_input_get_different_shares_and_a_freed_one_is_given_again()
    {
        Array.ForEach([1, 1, 1], threads => AddWorker(threads));
        AddJob(1);
        _passes.AddRange(MakePlan().Start);
        Assert.Equal([new(0, 3), new(1, 3), new(2, 3)], _passes.Select(pass => pass.Share));

        _passes.RemoveAt(1);
        Assert.Equal(new(1, 3), Assert.Single(MakePlan().Start).Share);
    }

    [Fact]
    public void Silent_and_deaf_workers_and_jobs_at_their_deadline_get_nothing()
    {
        AddJob(3);
        AddWorker().SeenAt = Now - WorkerRow.LongestSilence;
        AddWorker().Listening = false;
        Assert.Empty(MakePlan().Start);

        AddWorker();
        _jobs[0].Deadline = Now;
        Assert.Empty(MakePlan().Start);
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
        _inputs[0] = _inputs[0] with { Cells = crossings, SpentSeconds = 10, LastWorkerId = busy.Id };
        _inputs[1] = _inputs[1] with { Cells = crossings, SpentSeconds = ownSpent, LastWorkerId = free.Id };
        AddPass(_inputs[2], busy);

        Assert.Equal(_inputs[moves ? 0 : 1].Id, Assert.Single(MakePlan().Start).InputId);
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
            var index = _inputs.FindIndex(input => input.Id == pass.InputId);
            _inputs[index] = _inputs[index] with { SpentSeconds = _inputs[index].SpentSeconds + pass.Seconds };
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
        var pass = AddPass(_inputs[0], worker);
        AddJob(1, hasTour).Deadline = Now.AddSeconds(secondsLeft);

        Assert.Equal(stops ? [pass.Id] : [], MakePlan().Stop);
    }

    [Fact]
    public void One_waiting_input_stops_one_pass()
    {
        AddJob(2);
        _inputs.ForEach(input => AddPass(input, AddWorker()));
        AddJob(1, hasTour: false);

        var stopped = Assert.Single(MakePlan().Stop);
        _passes.Single(pass => pass.Id == stopped).StopRequested = true;

        Assert.Empty(MakePlan().Stop);
    }

    [Fact]
    public void Every_thread_is_used_once_within_its_workers_memory() => Gen
        .Select(Gen.Select(Gen.Int[1, 16], Gen.Long[256, 16_000]).Array[1, 5], Gen.Int[1, 20].Array[1, 3])
        .Sample(
            (workers, jobs) =>
            {
                var test = new PlannerTests();
                Array.ForEach(workers, worker => test.AddWorker(worker.Item1, worker.Item2 * 1_000_000));
                Array.ForEach(jobs, inputs => test.AddJob(inputs));
                var passes = test.MakePlan().Start.ToLookup(pass => pass.WorkerId);
                Assert.All(test._workers, worker =>
                {
                    Assert.Equal(worker.Threads, passes[worker.Id].Sum(pass => pass.Threads));
                    var allowed = new MemoryPlan(worker.MemoryBytes).PassBytes;
                    Assert.InRange(passes[worker.Id].Sum(pass => pass.MemoryBytes), 1, allowed);
                    Assert.Distinct(passes[worker.Id].Select(pass => pass.InputId));
                });
            },
            seed: "0000000000aa",
            threads: 1);

    [Theory]
    [InlineData(900, false, 0)]
    [InlineData(901, false, 1)]
    [InlineData(900, true, 1)]
    public void A_worker_that_is_set_aside_gets_only_smaller_cities_and_trials(long from, bool onTrial, int passes)
    {
        var worker = AddWorker();
        worker.Trouble = "no room";
        worker.TroubleFromCrossings = from;
        worker.OnTrial = onTrial;
        AddJob(1);

        Assert.Equal(passes, MakePlan().Start.Count);
    }

    [Fact]
    public void An_input_that_failed_on_one_worker_waits_for_another_which_gives_way()
    {
        var failed = AddWorker();
        var other = AddWorker();
        AddJob(2);
        _inputs[1] = _inputs[1] with { HasTour = false, FailedWorkers = [failed.Id] };
        var inTheWay = AddPass(_inputs[0], other);

        var plan = MakePlan();

        Assert.Equal([(0L, failed.Id)], plan.Start.Select(pass => (pass.InputId, pass.WorkerId)));
        Assert.Equal([inTheWay.Id], plan.Stop);
    }

    [Theory]
    [InlineData(3, 1, 2, 0)]
    [InlineData(4, 4, 2, 1)]
    [InlineData(4, 6, 2, 0)]
    [InlineData(6, 19, 2, 1)]
    [InlineData(6, 19, 1, 0)]
    public void An_input_that_keeps_losing_its_workers_rests_while_there_are_others(
        int setbacks, int secondsAgo, int inputs, long chosen)
    {
        AddWorker();
        AddJob(inputs);
        _inputs[0] = _inputs[0] with { HasTour = false, Setbacks = setbacks, SetbackAt = Now.AddSeconds(-secondsAgo) };

        Assert.Equal(chosen, Assert.Single(MakePlan().Start).InputId);
    }

    [Fact]
    public void A_large_cluster_starts_its_passes_in_waves_and_ends_them_apart()
    {
        Enumerable.Range(0, 200).ToList().ForEach(_ => AddWorker());
        var job = AddJob(100);

        var waves = StartInWaves();
        var lengths = _passes.ConvertAll(pass => pass.Seconds);
        job.Deadline = Now.AddSeconds(10);
        _passes.Clear();
        StartInWaves();

        Assert.Equal([.. Enumerable.Repeat(16, 12), 8], waves);
        Assert.Equal(200, lengths.Distinct().Count(seconds => seconds is > 14 and <= 30));
        Assert.Equal(200, _passes.DistinctBy(pass => pass.Seconds).Count(pass => pass.Seconds is > 8 and <= 10));
    }

    [Fact]
    public void Workers_that_never_claim_their_passes_do_not_hold_up_the_others()
    {
        Enumerable.Range(0, 17).ToList().ForEach(_ => AddWorker());
        AddJob(17);
        _passes.AddRange(_workers.Skip(1).Select((worker, index) => new PassRow
        {
            JobId = _jobs[0].Id,
            InputId = index,
            WorkerId = worker.Id,
            Threads = 1,
            QueuedAt = Now.AddSeconds(-3),
        }));

        Assert.Equal(_workers[0].Id, Assert.Single(MakePlan().Start).WorkerId);
    }

    [Fact]
    public void A_worker_of_version_1_gets_no_round()
    {
        AddWorker();
        AddJob(2);
        _inputs[0] = _inputs[0] with { Format = new("round", 2), HasTour = false };
        Assert.Equal(1, Assert.Single(MakePlan().Start).InputId);

        var current = AddWorker(version: "2.0.0");

        Assert.Equal(current.Id, MakePlan().Start.Single(pass => pass.InputId == 0).WorkerId);

        // Nor does a round that has failed wait for its turn on it.
        _inputs[0] = _inputs[0] with { FailedWorkers = [current.Id] };
        Assert.Equal(current.Id, MakePlan().Start.Single(pass => pass.InputId == 0).WorkerId);
    }

    [Theory]
    [InlineData("vans", 200)]
    [InlineData("round", 3)]
    public void A_new_kind_or_format_goes_only_to_a_worker_that_names_it(string kind, int number)
    {
        AddWorker();
        AddWorker(version: "1.1.0");
        AddWorker(version: "1.2.0", formats: ["city/1", "round/2"]);
        AddJob(1);
        _inputs[0] = _inputs[0] with { Format = new(kind, number) };
        Assert.Empty(MakePlan().Start);

        var newest = AddWorker(version: "1.3.0", formats: [$"{kind}/{number}"]);

        Assert.Equal(newest.Id, Assert.Single(MakePlan().Start).WorkerId);
    }

    /// <returns>How many passes each cycle started, if all are claimed before the next.</returns>
    private List<int> StartInWaves()
    {
        var waves = new List<int>();
        for (var isPartial = true; isPartial;)
        {
            var plan = MakePlan();
            _passes.AddRange(plan.Start);
            _passes.ForEach(pass => pass.StartedAt = Now);
            waves.Add(plan.Start.Count);
            isPartial = plan.IsPartial;
        }

        return waves;
    }

    private Plan MakePlan() =>
        Planner.Make(new Snapshot(Now, _workers, _passes, _jobs, _inputs), _turns.Update(_inputs));

    private WorkerRow AddWorker(
        int threads = 1, long memory = 16_000_000_000, string? version = null, string[]? formats = null)
    {
        var worker = new WorkerRow
        {
            Id = Guid.NewGuid(),
            Name = "",
            Version = version,
            Formats = formats,
            Threads = threads,
            MemoryBytes = memory,
        };
        worker.Listening = true;
        worker.SeenAt = Now;
        _workers.Add(worker);
        return worker;
    }

    private JobRow AddJob(int inputs, bool hasTour = true, double spent = 5)
    {
        var job = new JobRow { Id = Guid.NewGuid(), Deadline = Now.AddMinutes(30) };
        _jobs.Add(job);
        _inputs.AddRange(
            Enumerable.Range(_inputs.Count, inputs)
                .Select(id => new OpenInput(id, job.Id, 900, hasTour, spent, 1, null) { Format = new("city", 1) }));
        return job;
    }

    private PassRow AddPass(OpenInput input, WorkerRow worker)
    {
        _passes.Add(new()
        {
            Id = Guid.NewGuid(),
            JobId = input.JobId,
            InputId = input.Id,
            WorkerId = worker.Id,
            Threads = 1,
            Seconds = 30,
            StartedAt = Now,
        });
        return _passes[^1];
    }
}
