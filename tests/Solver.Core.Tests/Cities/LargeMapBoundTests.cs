using Solver.Core.Cities;
using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Paths;
using Solver.Core.Cities.Search;
using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.Core.Tests.Cities;

/// <summary>The bounds of the largest maps, on cities small enough for brute force.</summary>
public class LargeMapBoundTests
{
    private static readonly SizeThresholds Lowered = new()
    {
        WholeMapCrossings = 0,
        GroupCrossings = 60,
        CheapSurveyCrossings = 0,
        NearestStops = 1,
        CrossingsPerLook = 1,
        LargeMapCrossings = 0,
        MostPaceError = 1,
    };

    public static TheoryData<string> Lights => ["any", "nearly green", "alike", "one period"];

    [Fact]
    public void The_triangle_inequality_through_home_counts_the_light_of_the_depot()
    {
        var city =
            new City(1, 5, new(1, 3), [new(1, 1), new(1, 5)], [.. Enumerable.Repeat(new Light(1000, 1, 100), 5)]);
        var trip = new GridTrip(city);
        var survey = new LegSurvey(4);
        var surveyor = new Surveyor(trip, survey, waits: false, Lowered);
        surveyor.Record(0, trip.Home, 160);
        surveyor.Record(0, 1, 420);

        Assert.Equal(160, surveyor.Legs()[1, trip.Home]);
    }

    [Fact]
    public void No_least_leg_is_above_the_fastest_walk_with_every_light_green()
    {
        var unmeasured = 0;
        RandomCities.ForAll(150, random =>
        {
            var city = RandomCities.Of(random, random.Next(2, 20), 24, 12, RandomCities.NearlyGreen);
            var trip = AnyTrip(city, random);
            var survey = new LegSurvey(14);
            var surveyor = new Surveyor(trip, survey, waits: false, Lowered);
            surveyor.Run(ThreadTeam.Solo, [new PathTools(city, Budget.Unlimited)], WorkShare.Whole);
            var least = surveyor.Legs();
            unmeasured += Legs(trip).Count(leg => leg.To == trip.Home && survey[leg.From, leg.To] == 0);
            Assert.All(Legs(trip), leg => Assert.InRange(least[leg.From, leg.To], 0, GreenLeg(trip, leg.From, leg.To)));
        });
        Assert.True(unmeasured > 200, $"only {unmeasured} legs home were left to the triangle inequality");
    }

    [Theory]
    [MemberData(nameof(Lights))]
    public void No_order_ends_before_its_length_allows(string lights) => RandomCities.ForAll(60, random =>
    {
        var trip = AnyTrip(RandomCities.Of(random, 7, 8, 5, LightsOf(lights, random)), random);
        var model = new GridModel(trip);
        byte[] order = [0, 1, 2, 3, 4];
        random.Shuffle(order);
        var end = model.CreateTimer(Budget.Unlimited).Drive(order).Time;

        var bound = model.Relaxation.EarliestEnd(model.Relaxation.Lengths.Along(trip, order));

        Assert.InRange(bound, model.Relaxation.IsExact ? end : model.FirstBound(), end);
        Assert.True(model.Relaxation.IsExact || lights != "alike");
    });

    [Theory]
    [MemberData(nameof(Lights))]
    public void After_every_pass_the_bound_is_at_most_the_optimum_and_at_last_meets_it(string lights) =>
        RandomCities.ForAll(25, random =>
        {
            var light = LightsOf(lights, random);
            var city = random.Next(2) == 0
                ? RandomCities.Of(random, random.Next(2, 14), 14, 6, light)
                : RandomCities.Grouped(random, 16, 1, 6, light);
            var learnt = SolveCheckingBounds(city, Plain.Optimum(city), passes: 14);
            Assert.True(learnt.Proven);
        });

    [Theory]
    [MemberData(nameof(Lights))]
    public void With_too_many_customers_for_sampled_legs_the_bound_is_at_most_the_optimum(
        string lights) => RandomCities.ForAll(4, random =>
    {
        var city = RandomCities.Of(random, 4, 9, 13, LightsOf(lights, random));
        SolveCheckingBounds(city, Plain.Optimum(city), passes: 8);
    });

    [Fact]
    public void An_input_keeps_a_claim_on_the_time_until_it_has_the_bound_of_its_green_legs() =>
        RandomCities.ForAll(5, random =>
        {
            var city = RandomCities.Of(random, 30, 30, 20, RandomCities.Uniform);
            var trip = new GridTrip(city);
            var workspace = new Workspace(city, new CityEngine(city, new GridModel(trip, Lowered)));
            var green = new LegMatrix(trip.Stops, (from, to) => GreenLeg(trip, from, to));
            var heldKarp = new HeldKarp(green, Stretch.Whole(trip), treesPerCustomer: 100).Bound;
            var learnt = LearntState.Empty;

            for (var pass = 0; pass < 50 && learnt.LowerBound < heldKarp - 0.01; pass++)
            {
                Assert.True(learnt.Promise >= StrategyParameters.Variation.PromiseWithoutBound);
                var request = new PassRequest(TimeSpan.FromHours(1), learnt) { Work = 20_000 };
                learnt = Pass.Solve(workspace, request, null, TestContext.Current.CancellationToken).Learnt;
            }

            Assert.InRange(learnt.LowerBound, heldKarp - 0.01, learnt.BestTime!.Value);
        });

    private static LearntState SolveCheckingBounds(City city, long optimum, int passes)
    {
        var workspace = new Workspace(city, new CityEngine(city, new GridModel(new GridTrip(city), Lowered)));
        var learnt = LearntState.Empty;
        for (var pass = 0; pass < passes && !learnt.Proven; pass++)
        {
            var request = new PassRequest(TimeSpan.FromHours(1), learnt) { Work = 2000L << pass };
            var outcome = Pass.Solve(
                workspace, request, tour => Assert.Null(city.FindFault(tour)), TestContext.Current.CancellationToken);
            learnt = outcome.Learnt;
            Assert.Null(outcome.Warning);
            Assert.InRange(optimum, learnt.LowerBound, learnt.BestTime!.Value);
        }

        return learnt;
    }

    private static Func<Random, Light>? LightsOf(string kind, Random random)
    {
        var same = RandomCities.Uniform(random);
        var period = random.Next(2, 200);
        return kind switch
        {
            "nearly green" => RandomCities.NearlyGreen,
            "alike" => _ => same,
            "one period" => next =>
                next.Next(1, period) is var green ? new Light(green, period - green, next.Next(1, green + 1)) : default,
            _ => null,
        };
    }

    /// <summary>The whole tour, or one that is planned anew from some crossing on the way.</summary>
    private static GridTrip AnyTrip(City city, Random random) =>
        new Crossing(random.Next(1, city.Rows + 1), random.Next(1, city.Columns + 1)) is var origin
        && random.Next(2) == 0 && !city.Customers.Contains(origin)
            ? new GridTrip(city, origin, random.Next(5000), city.Customers)
            : new GridTrip(city);

    private static IEnumerable<(int From, int To)> Legs(GridTrip trip) =>
        from one in Enumerable.Range(0, trip.Home)
        from other in Enumerable.Range(0, trip.Customers).Append(trip.Home)
        where trip.Cell(one) != trip.Cell(other)
        select (one, other);

    /// <summary>Bellman and Ford's algorithm, without waits.</summary>
    private static int GreenLeg(GridTrip trip, int from, int to)
    {
        var city = trip.City;
        var start = trip.Cell(from);
        var leaves = Enumerable.Repeat(int.MaxValue / 2, city.Lights.Length).ToArray();
        leaves[start] = 0;
        for (var changed = new Queue<int>([start]); changed.TryDequeue(out var cell);)
        {
            foreach (var next in new Neighbours(city, cell))
            {
                if (leaves[cell] + Rules.StreetSeconds + city.Lights[next].Cross is var leave && leave < leaves[next])
                {
                    leaves[next] = leave;
                    changed.Enqueue(next);
                }
            }
        }

        return leaves[trip.Cell(to)] - (to == trip.Home ? city.Lights[trip.Cell(to)].Cross : 0);
    }
}
