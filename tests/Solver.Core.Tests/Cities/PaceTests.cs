using Solver.Core.Batches;
using Solver.Core.Cities;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Paths;
using Solver.Core.Cities.Search;
using Solver.Core.Cities.Storage;
using Solver.Core.MultiStart;
using Solver.Core.Passes;
using Solver.Core.Running;

namespace Solver.Core.Tests.Cities;

/// <summary>The short cuts of large maps: a tour without a search, and searches that are aimed by a pace.</summary>
public class PaceTests
{
    private static readonly SizeThresholds Lowered = new() { WholeMapCrossings = 0, LargeMapCrossings = 0 };

    [Fact]
    public void The_straight_tour_passes_its_replay() => RandomCities.ForAll(200, random =>
    {
        var city = RandomCities.Any(random, 15, 12);

        Assert.Null(Replay.FindFault(city, StraightTour.Through(new GridTrip(city))));
    });

    [Fact]
    public void However_wrong_the_pace_an_aimed_tour_is_legal_and_no_leg_is_too_fast() =>
        RandomCities.ForAll(150, random =>
        {
            var city = RandomCities.Any(random, 40, 6);
            var pace = new Pace(Math.Pow(10, 3.5 * random.NextDouble()), random.NextDouble(), Error: 0);
            var model = new GridModel(new GridTrip(city), Lowered) { Pace = pace };
            var timer = model.CreateTimer(Budget.Unlimited);
            byte[] order = [.. Enumerable.Range(0, city.Customers.Count).Select(stop => (byte)stop)];
            var first = city.Customers[0];
            int[] times = [777];

            var tour = (Tour)timer.DriveAtPace(order);
            timer.TimeLeg(model.Trip.Origin, 0, times);

            Assert.Null(Replay.FindFault(city, tour));
            Assert.True(tour.Time >= timer.Drive(order).Time);
            Assert.True(times[0] >= Plain.Leave(city[first], Plain.Arrivals(city, city.Depot, 777)[first]));
        });

    [Fact]
    public void At_the_right_pace_an_aimed_tour_is_the_exact_one_for_much_less_work() =>
        RandomCities.ForAll(3, random =>
        {
            var model = new GridModel(new GridTrip(RandomCities.Of(random, 600, 600, 8, RandomCities.Uniform)));
            model.Pace = VoronoiLegs.Estimate(model.Grid, new(model.Grid.City, Budget.Unlimited)).Pace;
            var exact = model.CreateTimer(Budget.Unlimited);
            var aimed = model.CreateTimer(Budget.Unlimited);
            byte[] order = [0, 1, 2, 3, 4, 5, 6, 7];

            Assert.Equal(exact.Drive(order).Time, aimed.DriveAtPace(order).Time);
            Assert.InRange(aimed.Budget.Work, 1, exact.Budget.Work / 2);
        });

    [Fact]
    public void An_even_city_has_a_tour_before_any_search_and_is_then_searched_without_a_survey()
    {
        var city = EvenCity();
        var tours = new List<long>();

        var opened = Search(city, LearntState.Empty, tours.Add);
        var searched = Read(Search(city, opened, tours.Add));

        Assert.Equal(StraightTour.Through(new GridTrip(city)).Time, tours[0]);
        Assert.True(opened.BestTime < tours[0]);
        Assert.NotNull(searched.Pace);
        Assert.DoesNotContain(true, searched.MeanLegs.IsExplored);
        Assert.Contains(searched.TimedLegs.Means, mean => mean > 0);
    }

    [Fact]
    public void The_gain_of_a_large_city_counts_from_the_tour_that_replaces_its_stopgap()
    {
        var city = RandomCities.Of(new Random(1), 710, 710, 2, RandomCities.Uniform);
        var times = new List<long>();
        var batch = new Batch([new("large", 1, _ => city, tour => times.Add(tour.Time))], new() { Effort = 1 });

        batch.Run(TestContext.Current.CancellationToken);

        Assert.Equal(StraightTour.Through(new GridTrip(city)).Time, times[0]);
        Assert.Equal(times[1], batch.Snapshot()[0].FirstTime);
    }

    [Fact]
    public void In_the_end_it_is_surveyed_after_all_and_no_merge_brings_its_pace_back()
    {
        var city = EvenCity();
        var paced = Search(city, Search(city, LearntState.Empty));
        var knowledge = Read(paced);
        foreach (var id in knowledge.Tracks.Keys.Except([CityStrategyId.Survey]).ToList())
        {
            knowledge.Tracks[id] = new Track(Width: 64, Spent: 1000, SecondsPerWidth: 0, IsExhausted: false);
        }

        var surveyed = Search(city, new(knowledge.Save()));

        Assert.All(
            [surveyed, surveyed.Merge(paced, paced), paced.Merge(surveyed, paced)],
            learnt => Assert.Equal((null, true), (Read(learnt).Pace, Read(learnt).MeanLegs.IsComplete)));
    }

    [Fact]
    public void The_pace_and_the_estimates_are_stored()
    {
        var knowledge = new CityKnowledge(3) { RivalLegs = 1.5 };
        knowledge.GoByPace(new(300.5, 0.75, 0.01), new(3, (from, to) => 1000 + (10 * from) + to));
        knowledge.TimedLegs.Record(new() { [(2, 1)] = new(Mean: 7000, Deviation: 400) });

        var read = CityKnowledgeFormat.Read(CityKnowledgeFormat.Write(knowledge));

        Assert.Equal((knowledge.Pace, 1.5, 1021), (read.Pace, read.RivalLegs, read.RoughLegs[2, 1]));
        Assert.Equal(((7000, 400), null), (read.TimedLegs[2, 1], read.TimedLegs[1, 2]));
    }

    private static City EvenCity() =>
        RandomCities.Of(new Random(1), 200, 200, 20, random => new Light(1000, 1, random.Next(1, 4)));

    private static CityKnowledge Read(LearntState learnt) => CityKnowledgeFormat.Read(learnt.ToBytes());

    private static LearntState Search(City city, LearntState learnt, Action<long>? onTour = null) => Pass.Solve(
        new Workspace(city, new CityEngine(city, new GridModel(new GridTrip(city), Lowered))),
        new PassRequest(TimeSpan.FromHours(1), learnt) { Work = 30_000 },
        tour => onTour?.Invoke(tour.Time),
        TestContext.Current.CancellationToken).Learnt;
}
