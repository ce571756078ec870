using Solver.Core.Batches;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Search;
using Solver.Core.Kinds;
using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Core.Running;
using Solver.Core.Tests.Cities;

namespace Solver.Core.Tests.Passes;

public class MemoryTests
{
    private const long LeastBudget = 256_000_000;

    [Fact]
    public void What_a_pass_and_the_idle_workspaces_may_hold_fits_any_budget() => RandomCities.ForAll(2000, random =>
    {
        var plan = new MemoryPlan((long)(LeastBudget * Math.Pow(40, random.NextDouble() * random.Next(2))));
        var side = random.Next(3) == 0 ? 3000 : random.Next(2, 3001);
        var costs = GridModel.CostsOf(side * side).Memory;
        var threads = random.Next(1, 65);
        var memory = new PassMemory(costs, Request(plan.PassBytes) with { Threads = threads });

        var beams = memory.ScratchBytes;
        var pass = costs.FixedBytes + (memory.Threads * costs.BytesPerThread) + (2 * memory.CacheBytes) + beams;
        var idle = plan.CacheBytes - memory.BorrowedBytes;
        Assert.InRange(memory.Threads, 1, threads);
        Assert.InRange(MemoryParameters.Memory.RuntimeBytes + pass + memory.GarbageBytes + idle, 0, plan.TotalBytes);
    });

    [Theory]
    [InlineData(100_000_000)]
    [InlineData(MemoryPlan.LeastPassBytes)]
    public void On_effort_the_scratch_does_not_depend_on_the_threads(long bytes)
    {
        long Scratch(int side, int threads) =>
            new PassMemory(GridModel.CostsOf(side * side).Memory, Request(bytes) with { Threads = threads, Work = 1 })
                .ScratchBytes;

        Assert.All([10, 600, 3000], side => Assert.Equal(Scratch(side, 1), Scratch(side, 64)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(64)]
    public void The_widest_beams_of_a_city_fit_the_scratch_together(int beams)
    {
        const int BytesPerWidthAt60Customers = 1264;
        var city = RandomCities.Of(new Random(1), 12, 12, 60);
        var repertoire = new CityRepertoire(new(new(city, city.CreateModel()), new(62)));
        var request = new SearchRequest(Budget.Unlimited, _ => { }) { ScratchBytes = 100_000_000 };

        var bytes = beams * repertoire.WidestStart(request, beams) * BytesPerWidthAt60Customers;

        Assert.InRange(bytes, 99_000_000, request.ScratchBytes);
    }

    [Fact]
    public void The_largest_city_needs_no_more_than_the_least_budget_and_its_size_tells_how_much()
    {
        Assert.InRange(ProblemKinds.LeastMemoryBytes(new(60, 3000, 3000)), 150_000_000, LeastBudget);
        Assert.Equal(Sample.City.LeastMemoryBytes, ProblemKinds.LeastMemoryBytes(Sample.City.Size));
        Assert.Throws<ArgumentException>(() => ProblemKinds.LeastMemoryBytes(new(60)));
    }

    [Fact]
    public void A_pass_that_is_short_of_memory_takes_the_room_of_idle_workspaces()
    {
        var cache = new WorkspaceCache<string>(new MemoryPlan(50_000_000).CacheBytes);
        bool KeepsIdle(long totalBytes)
        {
            cache.Return("idle", new Workspace(Sample.City));
            var request = Request(new MemoryPlan(totalBytes).PassBytes);
            var input = new PassInput("a", _ => Sample.City, _ => request, _ => { });
            PassHost.Run(cache, "running", input, TestContext.Current.CancellationToken);
            return cache.Take("idle") is not null;
        }

        Assert.Equal((true, false), (KeepsIdle(4_000_000_000), KeepsIdle(50_000_000)));
    }

    [Theory]
    [InlineData(2_000_000_000, false, 1_800_000_000)]
    [InlineData(6_000_000_000, false, 4_000_000_000)]
    [InlineData(64_000_000_000, false, 32_000_000_000)]
    [InlineData(20_000_000_000, true, 18_000_000_000)]
    public void The_default_budget_follows_the_machine_or_its_container(long available, bool isLimit, long budget) =>
        Assert.Equal(budget, MemoryPlan.DefaultFor(available, isLimit));

    [Theory]
    [InlineData(1, 16)]
    [InlineData(3, 6)]
    [InlineData(6, 3)]
    public void A_machine_of_16_GB_has_room_for_16_threads_on_the_largest_cities(int passes, int threads)
    {
        var plan = new MemoryPlan(MemoryPlan.DefaultFor(16_000_000_000, isLimit: false));
        var request = Request(plan.PassBytes / passes) with { Threads = threads };

        Assert.Equal(threads, new PassMemory(GridModel.CostsOf(3000 * 3000).Memory, request).Threads);
    }

    [Theory]
    [InlineData(4_000_000_000, 8)]
    [InlineData(50_000_000, 1)]
    public void A_pass_tells_how_many_of_its_threads_it_uses(long totalBytes, int used)
    {
        var told = 0;
        var request = Request(new MemoryPlan(totalBytes).PassBytes) with { Threads = 8 };
        var input =
            new PassInput("a", _ => Sample.City, _ => request, _ => { }) { OnSearch = threads => told = threads };

        PassHost.Run(new WorkspaceCache<string>(0), "a", input, TestContext.Current.CancellationToken);

        Assert.Equal(used, told);
    }

    [Fact]
    public void A_full_cache_drops_what_passes_have_worked_out_before_any_city()
    {
        var workspaces = Enumerable.Range(0, 3)
            .Select(seed => new Workspace(RandomCities.Of(new Random(seed), 30, 30, 20, RandomCities.Uniform)))
            .ToList();
        var cache = new WorkspaceCache<int>(workspaces.Sum(workspace => workspace.Bytes));
        foreach (var (key, workspace) in workspaces.Index())
        {
            var engine = (CityEngine)workspace.Engine;
            engine.ExactRows(engine.Model.CreateTimer(Budget.Unlimited));
            Assert.True(workspace.CacheBytes > 0);
            cache.Return(key, workspace);
        }

        Assert.All(workspaces, (workspace, key) => Assert.Same(workspace.Problem, cache.Take(key)?.Problem));
    }

    [Fact]
    public void Running_out_at_any_step_fails_that_input_alone_with_its_name_and_need()
    {
        var drives = 0;
        void FailAfterTheOpening()
        {
            if (Interlocked.Increment(ref drives) > 1)
            {
                RunOutOfMemory();
            }
        }

        const string need = "out of memory: solving it needs about 80 MB, and this process may use ";
        var searching = new MatrixProblem(new Random(1), 50, 300) { OnDrive = FailAfterTheOpening };
        var opening = new MatrixProblem(new Random(1), 5, 1) { OnDrive = () => RunOutOfMemory() };
        var errors = new ProblemInput[]
        {
            new("reading", 1, _ => RunOutOfMemory(), _ => { }),
            new("opening", 1, _ => opening, _ => { }),
            new("saving", 1, _ => new MatrixProblem(new Random(1), 5, 1), _ => RunOutOfMemory()),
            new("searching", 1, _ => searching, _ => { }),
        }.Select(input => RunBesideTheSample(input).Error).ToList();

        Assert.Collection(
            errors,
            error => Assert.StartsWith("reading: out of memory: it could not even be read, and this process", error),
            error => Assert.StartsWith($"opening: {need}", error),
            error => Assert.StartsWith($"saving: {need}", error),
            error => Assert.StartsWith($"searching: {need}", error));
    }

    [Fact]
    public void Running_out_on_a_helper_thread_reaches_the_caller()
    {
        using var team = new ThreadTeam(2);
        using var oneItemEach = new Barrier(2);
        Assert.Throws<OutOfMemoryException>(() => team.For(2, (_, member) =>
        {
            oneItemEach.SignalAndWait(TestContext.Current.CancellationToken);
            if (member > 0)
            {
                RunOutOfMemory();
            }
        }));
    }

    private static InputStatus RunBesideTheSample(ProblemInput input)
    {
        var batch =
            Batch.Of([input, new("sample", 1, _ => Sample.City, _ => { })], new() { Effort = 300, Threads = 4 });
        batch.Run(TestContext.Current.CancellationToken);
        Assert.Equal((InputState.Finished, 387), (batch.Snapshot()[1].State, batch.Snapshot()[1].BestTime));
        return batch.Snapshot()[0];
    }

    private static PassRequest Request(long bytes) =>
        new(TimeSpan.FromHours(1), LearntState.Empty) { MemoryBytes = bytes };

    /// <summary>No array can be this long, so the runtime itself throws.</summary>
    private static Problem RunOutOfMemory() => (new Problem[int.MaxValue])[0];
}
