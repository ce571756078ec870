using System.Security.Cryptography;
using Solver.Core.Cities;
using Solver.Core.Cities.Search;
using Solver.Core.MultiStart;
using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Core.Running;
using Solver.Core.Tests.Cities;

namespace Solver.Core.Tests.Passes;

/// <summary>What one pass leaves for the next.</summary>
public class CarryingOnTests
{
    private static readonly City Open = RandomCities.Of(new Random(1), 20, 20, 50, RandomCities.Uniform);

    [Fact]
    public void A_city_is_named_by_the_hash_of_its_stored_form()
    {
        var city = RandomCities.Of(new Random(1), 200, 171, 3);
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(city.Pack())), city.Hash);
    }

    [Fact]
    public void The_state_of_another_city_with_as_many_customers_is_refused()
    {
        var other = RandomCities.Of(new Random(2), 20, 20, 50, RandomCities.Uniform);
        var learnt = LearntState.FromBytes(Solve(Open, LearntState.Empty).Learnt.ToBytes());

        Assert.Equal((true, false), (learnt.BelongsTo(Open), learnt.BelongsTo(other)));
        Assert.Throws<ArgumentException>(() => Solve(other, learnt));
        Assert.Throws<ArgumentException>(() => learnt.Merge(Solve(other, LearntState.Empty).Learnt));
    }

    [Fact]
    public void An_order_whose_drive_is_cut_short_is_driven_first_by_the_next_pass()
    {
        var isOutOfTime = false;
        var problem = new MatrixProblem(new Random(1), 50, 300)
        {
            OnDrive = () => new CancellationToken(isOutOfTime).ThrowIfCancellationRequested(),
        };
        var opened = Solve(problem, LearntState.Empty).Learnt;
        isOutOfTime = true;
        var cut = Solve(problem, opened, work: 2_000_000);
        isOutOfTime = false;

        var next = Solve(problem, LearntState.FromBytes(cut.Learnt.ToBytes()), work: 0);

        Assert.Null(cut.Solution);
        Assert.True(next.Solution?.Time < opened.BestTime);
    }

    [Fact]
    public void A_proof_whose_tour_was_not_kept_costs_one_drive_to_restore()
    {
        var city = RandomCities.Of(new Random(1), 8, 8, 10, RandomCities.Uniform);
        var opened = Solve(city, LearntState.Empty);
        var proven = Solve(city, opened.Learnt, work: 100_000_000).Learnt;
        Assert.True(proven.Proven && proven.BestTime < opened.Learnt.BestTime);

        Assert.All([null, opened.Solution], kept =>
        {
            var resumed = proven.Resume(city, kept);
            var again = Solve(city, resumed, work: 100_000_000);
            Assert.Equal((kept?.Time, false), (resumed.BestTime, resumed.Proven));
            Assert.Equal((proven.BestTime, true, 11), (again.Solution?.Time, again.Learnt.Proven, again.Legs));
        });
    }

    [Theory]
    [InlineData(1000, 4096, 4096, true)]
    [InlineData(999, 4096, 4096, false)]
    [InlineData(1000, 8192, 4096, false)]
    [InlineData(1000, 8192, int.MaxValue, true)]
    public void A_better_tour_lifts_exhaustion_and_so_does_more_memory_if_that_was_lacking(
        int limit, int widest, int widestThen, bool isStillExhausted)
    {
        var track = new Track(16_384, 1, 1, true) { LimitAtExhaustion = 1000, WidestAtExhaustion = widestThen };
        Assert.Equal(isStillExhausted, track.IsStillExhausted(limit, widest));
    }

    [Fact]
    public void An_exhausted_proof_loses_its_priority()
    {
        var city = RandomCities.Of(new Random(1), 8, 8, 20, RandomCities.Uniform);
        var knowledge = new CityKnowledge(22) { BestTime = 20_000, LegDeviation = 100 };
        var pass = new CityPass(new(city, city.CreateModel()), knowledge);
        var promiseBefore = Prospects.Of(new CityRepertoire(pass), knowledge);
        var weightBefore = new TreeStrategy(pass).Weight;

        knowledge.Tracks[CityStrategyId.Proof] = new Track(8192, 1, 1, IsExhausted: true);

        Assert.True(Prospects.Of(new CityRepertoire(pass), knowledge) < promiseBefore);
        Assert.True(new TreeStrategy(pass).Weight > weightBefore);
    }

    [Fact]
    public void How_much_legs_vary_does_not_depend_on_how_late_the_trip_begins()
    {
        var early = new CityKnowledge(12) { BestTime = 9000, LegDeviation = 100 };
        var late = new CityKnowledge(12) { Departure = 1_000_000, BestTime = 1_009_000, LegDeviation = 100 };
        Assert.Equal(early.CoefficientOfVariation, late.CoefficientOfVariation);
    }

    [Fact]
    public void Other_threads_search_on_while_a_tour_is_being_saved()
    {
        using var stop = new CancellationTokenSource();
        var opened = Solve(Open, LearntState.Empty).Learnt;
        var engine = new CityEngine(Open, Open.CreateModel());
        var knowledge = engine.Open(opened.ToBytes());

        // That would be driven and saved before the second thread begins.
        knowledge.UndrivenOrder = [];
        void Save(ISolution tour)
        {
            // Only a thread that gets the pass's lock can add a start to these, or record a better tour.
            var starts = knowledge.StartsAtBest;
            bool HasMovedOn() => knowledge.StartsAtBest > starts || knowledge.Limit < tour.Time;
            Assert.True(stop.IsCancellationRequested || SpinWait.SpinUntil(HasMovedOn, TimeSpan.FromMinutes(3)));
            stop.Cancel();
        }

        var budget = new Budget(TimeSpan.FromHours(1), null, stop.Token) { CacheBytes = 300_000_000 };
        var request = new SearchRequest(budget, new SolutionReporter(Save).Report)
        {
            Threads = 2,
            ScratchBytes = 300_000_000,
        };
        new MultiStartSearch<CityTools>(engine.RepertoireFor(knowledge, request), knowledge, request).Run();

        Assert.True(stop.IsCancellationRequested);
    }

    [Fact]
    public void A_gap_ends_the_search_once_the_bound_is_near_enough()
    {
        var rules = new StoppingRules { GapPercent = 60 };
        var opened = Solve(Open, LearntState.Empty, rules: rules).Learnt;
        var learnt = Solve(Open, opened, work: long.MaxValue, rules).Learnt;

        Assert.Equal((false, true, false), (rules.AreMetBy(opened), rules.AreMetBy(learnt), learnt.Proven));
        Assert.InRange(learnt.LowerBound, 0.4 * learnt.BestTime!.Value, learnt.BestTime.Value);
    }

    [Fact]
    public void Patience_counts_the_search_since_the_last_gain()
    {
        var rules = new StoppingRules { Patience = TimeSpan.FromSeconds(0.1) };
        var opened = Solve(Open, LearntState.Empty);
        var outcome = Solve(Open, opened.Learnt, work: long.MaxValue, rules);

        Assert.True(outcome.Solution?.Time < opened.Solution!.Time);
        Assert.InRange(outcome.Learnt.SearchSinceGain.TotalSeconds, 0.1, (outcome.Work / 3e6) - 0.01);
        Assert.InRange(outcome.Learnt.StartsAtBest, 1, 100);
    }

    private static PassOutcome Solve(Problem problem, LearntState learnt, long work = 1, StoppingRules? rules = null) =>
        Pass.Solve(
            new Workspace(problem),
            new(TimeSpan.FromHours(1), learnt) { Work = work, StoppingRules = rules ?? StoppingRules.None },
            cancellation: TestContext.Current.CancellationToken);
}
