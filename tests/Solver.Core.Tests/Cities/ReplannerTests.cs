using Solver.Core.Cities;
using Solver.Core.Passes;

namespace Solver.Core.Tests.Cities;

public class ReplannerTests
{
    private static readonly TimeSpan Ample = TimeSpan.FromMinutes(5);

    [Fact]
    public void It_equals_brute_force_from_any_crossing_and_time() => RandomCities.ForAll(250, random =>
    {
        var city = RandomCities.Any(random, 7, 8);
        var from = new Crossing(random.Next(1, city.Rows + 1), random.Next(1, city.Columns + 1));
        var leave = random.Next(2) == 0 ? random.Next(9000) : Replanner.LatestStart;
        Crossing[] unvisited = [.. city.Customers.Where(_ => random.Next(4) > 0)];

        var walk =
            Replanner.Plan(city, from, leave, unvisited, Ample, cancellation: TestContext.Current.CancellationToken);

        Assert.Equal(
            from == city.Depot && unvisited.Length == 0 ? leave : Plain.Optimum(city, from, leave, unvisited),
            walk.Time);
        Assert.Equal((from, city.Depot), (walk.Crossings[0], walk.Crossings[^1]));
        Assert.Equal(walk.Time, Replay.Visits(city, walk.Crossings, leave).Last().Arrival);
        Assert.Empty(unvisited.Except(walk.Crossings));
    });

    [Fact]
    public void Without_time_to_improve_it_keeps_the_given_order()
    {
        var walk = Replanner.Plan(
            Sample.City, new(2, 3), 0, [new(4, 1), new(3, 4)], TimeSpan.Zero, 1, TestContext.Current.CancellationToken);
        Assert.Equal([new(4, 1), new(3, 4)], walk.Crossings.Where(Sample.City.Customers.Contains).Distinct());
    }

    [Fact]
    public void Strangers_and_places_off_the_map_are_refused()
    {
        var cancellation = TestContext.Current.CancellationToken;
        Assert.Throws<ArgumentException>(() => Replanner.Plan(Sample.City, new(9, 9), 0, [], Ample, 1, cancellation));
        Assert.Throws<ArgumentException>(
            () => Replanner.Plan(Sample.City, new(1, 1), 0, [new(5, 5)], Ample, 1, cancellation));
        Assert.Throws<ArgumentOutOfRangeException>(
            () => Replanner.Plan(Sample.City, new(1, 1), -1, [], Ample, 1, cancellation));
    }
}
