using Solver.Core.Cities;
using Solver.Core.Cities.Beams;
using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Paths;
using Solver.Core.Cities.Proofs;
using Solver.Core.Cities.Search;
using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.Core.Tests.Cities;

/// <summary>
/// Each way of bounding, on cities small enough for brute force, whether or not the solver would choose it.
/// </summary>
public class BoundTests
{
    [Fact]
    public void The_Lagrangian_bound_never_cuts_off_the_optimum() => RandomCities.ForAll(120, random =>
    {
        var trip = new GridTrip(RandomCities.Any(random, 6, 8));
        var optimum = (int)Plain.Optimum(trip.City);
        var model = new GridModel(trip);
        var whole = Stretch.Whole(trip);
        var timer = model.CreateTimer(Budget.Unlimited);
        var table = new ExactRows(model, timer);
        var horizon = optimum + 1 + (random.Next(2) * random.Next(optimum));
        var walks = new WalkRelaxation(
            trip, TimeExpandedGraph.Build(trip, new RowReader(table, timer, long.MaxValue), horizon, int.MaxValue)!);
        var estimate = new TreeEstimate(
            new HeldKarp(new MultiplierAscent(trip, walks, table.LowerTailMeans(0.4)).Fit(timer.Budget), whole));
        var beam = Beam.Create(timer.Budget);

        Assert.Equal(optimum, beam.Run(whole, walks, estimate, 10_000, optimum + 1, horizon)?.Time);
        beam.Run(whole, walks, estimate, 1, horizon, horizon);
        Assert.InRange(beam.Bound, 0, optimum);
    });

    [Fact]
    public void A_fresh_order_by_the_relaxation_is_the_optimum_where_its_beam_holds_every_state() =>
        RandomCities.ForAll(40, random =>
        {
            var trip = new GridTrip(RandomCities.Any(random, 6, 8));
            var optimum = (int)Plain.Optimum(trip.City);
            var model = new GridModel(trip);
            var tools = new CityTools(model, Budget.Unlimited);
            var rows = new ExactRows(model, tools.Timer);

            var order = new FreshOrders(trip, rows.LowerTailMeans(0.4), best: optimum + 1).ByRelaxation(rows, tools);

            Assert.Equal(optimum, tools.Timer.Drive(order!).Time);
        });

    [Fact]
    public void Sampled_legs_rise_to_the_optimum_and_never_beyond() => RandomCities.ForAll(80, random =>
    {
        var trip = new GridTrip(RandomCities.Any(random, 10, 6));
        var optimum = Plain.Optimum(trip.City);
        var timer = new GridTimer(new GridModel(trip), Budget.Unlimited);
        var whole = Stretch.Whole(trip);
        var least = LeastLegs(trip, timer.Tools, periodic: false);
        var legs = new SampledLegs(trip, least, []);
        var estimate = new TreeEstimate(new HeldKarp(least, whole));
        var beam = Beam.Create(timer.Budget);
        TimedOrder order;
        do
        {
            order = beam.Run(whole, legs, estimate, 10_000)!;
            Assert.InRange(order.Time, 0, optimum);
        }
        while (legs.Refine(order.Customers, least, timer));

        Assert.Equal(optimum, order.Time);
        Assert.Equal(optimum, timer.Drive(order.Customers).Time);
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_departure_beats_the_least_legs(bool periodic) => RandomCities.ForAll(40, random =>
    {
        var trip = new GridTrip(RandomCities.Of(
            random, 7, 9, 6, periodic ? next => new Light(4, 2 + (6 * next.Next(2)), next.Next(1, 5)) : null));
        var tools = new PathTools(trip.City, Budget.Unlimited);
        AssertNoLegIsFaster(trip, LeastLegs(trip, tools, periodic), tools, random);
    });

    [Fact]
    public void On_a_large_map_the_unmeasured_least_legs_are_bounds_too() => RandomCities.ForAll(2, random =>
    {
        var trip = new GridTrip(RandomCities.Of(random, 400, 420, 60, next => new Light(1000, 1, next.Next(1, 200))));
        var tools = new PathTools(trip.City, Budget.Unlimited);
        var survey = new LegSurvey(trip.Stops);
        var surveyor = new Surveyor(trip, survey, waits: false, SizeThresholds.Usual);
        surveyor.Run(ThreadTeam.Solo, [tools], WorkShare.Whole);
        Assert.True(
            survey.Seconds.Count(0) > survey.Seconds.Length / 3, "most of a large map should be left unmeasured");
        AssertNoLegIsFaster(trip, surveyor.Legs(), tools, random);
    });

    private static LegMatrix LeastLegs(GridTrip trip, PathTools tools, bool periodic)
    {
        var survey = new LegSurvey(trip.Stops);
        var surveyor = new Surveyor(trip, survey, waits: false, SizeThresholds.Usual);
        if (periodic)
        {
            Assert.True(PeriodicLegs.TryRun(trip, survey, tools, WorkShare.Whole));
        }
        else
        {
            surveyor.Run(ThreadTeam.Solo, [tools], WorkShare.Whole);
        }

        return surveyor.Legs();
    }

    private static void AssertNoLegIsFaster(GridTrip trip, LegMatrix least, PathTools tools, Random random)
    {
        for (var from = 0; from <= trip.Origin; from++)
        {
            var departure = from == trip.Origin ? 0 : trip.TimeAt(from, random.Next(100_000));
            tools.Dijkstra.Begin(trip.Cell(from), departure);
            foreach (var to in Enumerable.Range(0, trip.Stops)
                .Where(to => trip.Cell(to) != trip.Cell(from) && to != trip.Origin))
            {
                var time = trip.TimeAt(to, tools.Dijkstra.ArrivalAt(trip.Cell(to)));
                Assert.InRange(least[from, to], 1, time - departure);
            }
        }
    }
}
