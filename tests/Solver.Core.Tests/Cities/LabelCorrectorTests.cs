using System.Runtime.Intrinsics;
using Solver.Core.Cities;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Paths;
using Solver.Core.Running;
using Solver.Core.Running.Vectors;

namespace Solver.Core.Tests.Cities;

/// <summary>Every width runs on every processor: where the hardware lacks it, the runtime emulates it.</summary>
public class LabelCorrectorTests
{
    public static TheoryData<int> Widths => [128, 256, 512];

    [Theory]
    [MemberData(nameof(Widths))]
    public void On_a_whole_city_every_lane_equals_a_plain_Dijkstra(int bits)
    {
        var corrector = LabelCorrector.Create(bits);
        RandomCities.ForAll(60, random =>
        {
            var trip = new GridTrip(RandomCities.Any(random, 14, 1));
            int[] cells = [.. Enumerable.Range(0, trip.City.Lights.Length)];
            var corridor = new PathTools(trip.City, Budget.Unlimited).Cutter.Whole(trip.Cell(trip.Origin), cells);
            var departures = Departures(random, random.Next(1, corrector.Lanes + 1));
            corrector.Run(corridor, departures);
            foreach (var (lane, departure) in departures.Index())
            {
                var expected = Plain.Arrivals(trip.City, trip.City.Depot, departure);
                Assert.Equal(
                    cells.Select(cell => expected[trip.CrossingAt(cell)]),
                    cells.Select(cell => (long)corrector.ArrivalAt(corridor.Targets[cell], lane)));
            }
        });
    }

    [Fact]
    public void Every_width_leaves_a_light_by_the_rule_up_to_the_largest_times() => RandomCities.ForAll(3000, random =>
    {
        var light = RandomCities.Of(random, 1, 2, 1).Lights[0];

        // Around whole periods is where a float quotient tips over.
        int[] times = [.. Departures(random, 16)
            .Select(time => Math.Max(0, time - (time % light.Period) + random.Next(-2, 3) * random.Next(2)))];
        int[] expected = [.. times.Select(time => (int)Plain.Leave(light, time))];
        Assert.Equal(expected, times.Select(light.Leave));
        Assert.Equal(
            Vector512.Create(expected), LabelCorrector<Lanes512, Vector512<int>>.Leave(Vector512.Create(times), light));
        Assert.Equal(
            Vector256.Create(expected), LabelCorrector<Lanes256, Vector256<int>>.Leave(Vector256.Create(times), light));
        Assert.Equal(
            Vector128.Create(expected), LabelCorrector<Lanes128, Vector128<int>>.Leave(Vector128.Create(times), light));
    });

    [Theory]
    [MemberData(nameof(Widths))]
    public void A_corridor_is_never_too_fast_and_nearly_always_exact_in_both_directions(int bits)
    {
        var corrector = LabelCorrector.Create(bits);
        var legs = 0;
        var exact = 0;
        RandomCities.ForAll(20, random =>
        {
            var trip = new GridTrip(RandomCities.Of(random, 120, 150, 1));
            var tools = new PathTools(trip.City, Budget.Unlimited);
            var one = trip.Cell(0);
            var other = trip.Cell(trip.Origin);
            var forth = tools.Cutter.Between([one], [other]);
            foreach (var (corridor, from, to) in new[] { (forth, one, other), (forth.Reversed(), other, one) })
            {
                var departures = Departures(random, corrector.Lanes);
                corrector.Run(corridor, departures);
                foreach (var (lane, departure) in departures.Index())
                {
                    tools.Dijkstra.Begin(from, departure);
                    var excess = corrector.ArrivalAt(corridor.Targets[0], lane) - tools.Dijkstra.ArrivalAt(to);
                    Assert.InRange(excess, 0, 10_000);
                    legs++;
                    exact += excess == 0 ? 1 : 0;
                }
            }
        });
        Assert.True(exact >= 0.97 * legs, $"{exact} of {legs} legs were exact");
    }

    [Fact]
    public void Where_too_many_walks_tie_for_a_corridor_one_walk_stands_for_them()
    {
        var trip = new GridTrip(new City(
            800, 800, new(1, 1), [new(800, 800)], [.. Enumerable.Repeat(new Light(1000, 1000, 1000), 640_000)]));
        var tools = new PathTools(trip.City, Budget.Unlimited);
        var corridor = tools.Cutter.Between([0], [639_999]);
        tools.LabelCorrector.Run(corridor, [1000]);
        Assert.Equal(1599, corridor.Nodes.Length);
        Assert.Equal(1000 + (1597 * 2000) + 30, tools.LabelCorrector.ArrivalAt(corridor.Targets[0], 0));
    }

    private static int[] Departures(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => random.Next(3) switch
        {
            0 => random.Next(3000),
            1 => random.Next(50_000_000),
            _ => 2_000_000_000 - random.Next(100_000),
        })];
}
