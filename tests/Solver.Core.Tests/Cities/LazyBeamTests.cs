using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Search;
using Solver.Core.Running;

namespace Solver.Core.Tests.Cities;

/// <summary>The search that times legs only on demand, and the estimates that it goes by.</summary>
public class LazyBeamTests
{
    [Fact]
    public void With_room_and_every_leg_a_candidate_it_finds_the_optimum() => RandomCities.ForAll(60, random =>
    {
        var city = RandomCities.Of(random, 4, 5, random.Next(1, 8));
        var model = new GridModel(new GridTrip(city));
        var tools = new CityTools(model, Budget.Unlimited);
        var whole = Stretch.Whole(model.Trip);
        var misleading = new LegMatrix(model.Trip.Stops, (_, _) => random.Next(1, 5000));
        var estimates = new LegEstimates(misleading, new(model.Trip.Stops), usualDeviation: 0);
        var legs = new CandidateLegs(model.Trip, estimates, InOrder(city.Customers.Count), deviation: 1e9);
        var estimate = new TreeEstimate(new HeldKarp(misleading, whole));

        var order = tools.LazyBeam.Run(whole, legs, estimate, width: 2000, horizon: int.MaxValue)!;

        Assert.Equal(Plain.Optimum(city), order.Time);
        Assert.Equal(order.Time, tools.Timer.Drive(order.Customers).Time);
        Assert.Null(tools.LazyBeam.Run(whole, legs, estimate, width: 2000, horizon: 1));
    });

    [Fact]
    public void A_narrow_one_serves_everyone_and_times_nothing_but_candidates() => RandomCities.ForAll(10, random =>
    {
        var model = new GridModel(new GridTrip(RandomCities.Of(random, 30, 30, 40, RandomCities.Uniform)));
        var tools = new CityTools(model, Budget.Unlimited);
        var whole = Stretch.Whole(model.Trip);
        var rough = model.RoughLegs(tools.Timer).Legs;
        var legs = new CandidateLegs(model.Trip, new(rough, new(42), 0), InOrder(40), deviation: 0);

        var order = tools.LazyBeam.Run(whole, legs, new(new HeldKarp(rough, whole)), 3, int.MaxValue)!;

        var timed = tools.Batch.TakeProfiles().Keys;
        Assert.Equal(InOrder(40), order.Customers.Order());
        Assert.InRange(timed.Count, 30, 42 * 42 / 4);
        Assert.All(timed, leg => Assert.True(legs.From(leg.From).Holds(leg.To)));
        Assert.All(model.Trip.LegsOf(InOrder(40)), leg => Assert.True(legs.From(leg.From).Holds(leg.To)));
    });

    [Fact]
    public void Along_a_line_the_nearest_are_the_candidates_and_a_farther_leg_is_their_chain()
    {
        // The customers lie 100 s apart, beyond the depot. Leaving out those between saves each one's 10 s.
        static int PlaceOf(int stop) => stop < 60 ? stop + 1 : 0;
        var means = new LegMatrix(62, (from, to) => 10 + (100 * Math.Abs(PlaceOf(from) - PlaceOf(to))));
        byte[] thereAndBack = [.. InOrder(60).OrderBy(stop => stop % 2 == 0 ? stop : 1000 - stop)];

        var legs = new CandidateLegs(new(60, 0), new(means, new(62), 0), thereAndBack, deviation: 50);

        Assert.Equal(Enumerable.Range(24, 13).Except([30]), legs.From(30).Members());
        Assert.Equal((610, 720), (legs.Seconds[30, 36], legs.Seconds[30, 37]));
    }

    [Fact]
    public void A_timed_leg_corrects_its_sample_both_ways_and_only_a_sample_gets_the_benefit_of_the_doubt()
    {
        var sampled = new LegMatrix(3, (_, to) => 5000 + to);
        var timed = new TimedLegs(3);
        timed.Record(new() { [(0, 1)] = new LegProfile(Mean: 7001, Deviation: 400) });

        var estimates = new LegEstimates(sampled, timed, usualDeviation: 100);

        var hopes = estimates.Hopes(deviations: 0.5);
        Assert.Equal((7001, 7000, 5002), (estimates.Means[0, 1], estimates.Means[1, 0], estimates.Means[0, 2]));
        Assert.Equal((7001 - 200, 5002 - 50 - 100), (hopes[0, 1], hopes[0, 2]));
    }

    private static byte[] InOrder(int customers) => [.. Enumerable.Range(0, customers).Select(stop => (byte)stop)];
}
