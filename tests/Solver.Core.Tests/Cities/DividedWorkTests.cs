using Solver.Core.Cities;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Search;
using Solver.Core.Cities.Storage;
using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.Core.Tests.Cities;

/// <summary>Passes that search one problem side by side.</summary>
public class DividedWorkTests
{
    private static readonly SizeThresholds Lowered = new()
    {
        WholeMapCrossings = 0,
        CheapSurveyCrossings = 0,
        NearestStops = 1,
        CrossingsPerLook = 1,
    };

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void The_shares_of_a_survey_add_up_to_the_whole_and_to_no_more_work(int count) =>
        RandomCities.ForAll(10, random =>
    {
        var city = RandomCities.Of(random, 9, 11, 14, next => new Light(next.Next(2, 4), 3, 2));
        (LegSurvey Survey, long Work) Run(WorkShare share, LegSurvey? survey = null)
        {
            var model = new GridModel(new GridTrip(city), Lowered);
            var budget = Budget.Unlimited;
            model.SurveyLeastLegs(survey ??= new(16), model.CreateTimer(budget), share);
            return (survey, budget.Work);
        }

        var whole = Run(WorkShare.Whole);
        var joined = new LegSurvey(16);
        var parts = Enumerable.Range(0, count).Select(index => Run(new(index, count))).ToList();
        parts.ForEach(part => joined.Add(part.Survey, common: null));

        Assert.DoesNotContain(parts, part => part.Survey.IsComplete);
        Assert.Equal((0, true), (Run(new(0, count), joined).Work, joined.IsComplete));
        Assert.Equal(whole.Survey.Seconds, joined.Seconds);
        Assert.Equal(whole.Work, parts.Sum(part => part.Work));
    });

    [Theory]
    [InlineData(0, 1, 2)]
    [InlineData(1)]
    public void Merged_passes_never_bound_above_the_optimum_and_prove_it_even_if_some_never_run(
        params int[] running) => RandomCities.ForAll(25, random =>
    {
        var city =
            RandomCities.Of(random, random.Next(2, 14), 14, 6, random.Next(2) == 0 ? RandomCities.NearlyGreen : null);
        var optimum = Plain.Optimum(city);
        var learnt = LearntState.Empty;
        for (var turn = 0; turn < 60 && !learnt.Proven; turn++)
        {
            var common = learnt;
            foreach (var index in running)
            {
                // As under the sharing policy, passes grow, or a start that is too long for one would never run.
                learnt = Search(city, common, new(index, 3), (ulong)random.Next(), 1 + turn).Merge(learnt, common);
                Assert.InRange(learnt.LowerBound, 1, optimum);
            }
        }

        Assert.Equal((true, optimum), (learnt.Proven, learnt.BestTime));
    });

    [Fact]
    public void A_merge_keeps_the_samples_and_adds_the_time_of_both()
    {
        var city = RandomCities.Of(new Random(1), 30, 30, 9, RandomCities.Uniform);
        var common = Search(city, LearntState.Empty, WorkShare.Whole, seed: 0);
        while (!Read(common).LeastLegs.IsComplete)
        {
            common = Search(city, common, WorkShare.Whole, seed: 0);
        }

        var one = Search(city, common, new(0, 2), seed: 1, length: 5);
        var other = Search(city, common, new(1, 2), seed: 2, length: 5);
        var merged = Read(one.Merge(other, common));

        static HashSet<(int, int)> Departures(CityKnowledge known) =>
            [.. known.Samples.Select(sample => (sample.Stop, sample.Time))];
        Assert.NotEmpty(Departures(Read(one)).Except(Departures(Read(other))));
        Assert.NotEmpty(Departures(Read(other)).Except(Departures(Read(one))));
        Assert.True(Departures(merged).SetEquals(Departures(Read(one)).Union(Departures(Read(other)))));
        Assert.Equal(Read(one).Spent + Read(other).Spent - Read(common).Spent, merged.Spent, tolerance: 1e-9);
    }

    [Fact]
    public void A_pass_takes_over_a_better_tour_from_elsewhere_and_does_not_hand_it_in_again()
    {
        var city = RandomCities.Of(new Random(2), 8, 8, 12, RandomCities.Uniform);
        var opened = Search(city, LearntState.Empty, WorkShare.Whole, seed: 0);
        var best = Solving.Solve(city, 2000).Tour;
        var knowledge = Read(opened);
        knowledge.UndrivenOrder = [];
        var request = new PassRequest(TimeSpan.FromHours(1), new(knowledge.Save())) { BestElsewhere = () => best };

        var outcome = Pass.Solve(new Workspace(city), request, null, TestContext.Current.CancellationToken);

        Assert.True(opened.BestTime > best.Time);
        Assert.Equal((null, best.Time, true), (outcome.Solution, outcome.Learnt.BestTime, outcome.Learnt.Proven));
    }

    [Fact]
    public void A_pass_that_hears_of_the_others_survey_does_not_repeat_it_and_searches_on()
    {
        const int Marked = 99_999;
        var city = RandomCities.Of(new Random(3), 40, 40, 30, RandomCities.Uniform);
        var opened = Search(city, LearntState.Empty, WorkShare.Whole, seed: 0);
        var host = Read(opened);
        Array.Fill(host.MeanLegs.Seconds, Marked);
        host.MeanLegs.IsComplete = true;
        var exchange = new LearntExchange(
            opened, (ours, common) => Task.FromResult<LearntState?>(ours.Merge(new(host.Save()), common)));
        ((ISearchExchange)exchange).Send(Read(opened).Save());

        var alone = Read(Search(city, opened, new(1, 2), seed: 1, length: 5, new(opened, NeverMerged)));
        var joint = Read(Search(city, opened, new(1, 2), seed: 1, length: 5, exchange));

        Assert.All([alone, joint], known => Assert.True(known.MeanLegs.IsComplete && known.Spent > 0));
        Assert.Equal((1, 32), (joint.MeanLegs.IsExplored.Count(true), alone.MeanLegs.IsExplored.Count(true)));
        Assert.Contains(Marked, joint.MeanLegs.Seconds);

        static Task<LearntState?> NeverMerged(LearntState ours, LearntState common) =>
            Task.FromResult<LearntState?>(null);
    }

    [Fact]
    public void An_undriven_order_is_left_to_the_first_pass_and_is_gone_once_that_has_driven_it()
    {
        var city = RandomCities.Of(new Random(2), 8, 8, 12, RandomCities.Uniform);
        var knowledge = Read(Search(city, LearntState.Empty, WorkShare.Whole, seed: 0));
        knowledge.UndrivenOrder = [.. Enumerable.Reverse(knowledge.BestOrder)];
        var common = new LearntState(knowledge.Save());

        var first = Search(city, common, new(0, 2), seed: 1);
        var second = Search(city, common, new(1, 2), seed: 2);

        Assert.Equal(knowledge.UndrivenOrder, Read(second).UndrivenOrder);
        Assert.All(
            [first, first.Merge(second, common), second.Merge(first, common)],
            learnt => Assert.Empty(Read(learnt).UndrivenOrder));
    }

    private static CityKnowledge Read(LearntState learnt) => CityKnowledgeFormat.Read(learnt.ToBytes());

    private static LearntState Search(
        City city, LearntState learnt, WorkShare share, ulong seed, int length = 1, LearntExchange? exchange = null) =>
        Pass.Solve(
            new Workspace(city, new CityEngine(city, new GridModel(new GridTrip(city), Lowered))),
            new PassRequest(TimeSpan.FromHours(1), learnt)
            {
                Work = 10_000 * length,
                Share = share,
                Seed = seed,
                Exchange = exchange,
            },
            null,
            TestContext.Current.CancellationToken).Learnt;
}
