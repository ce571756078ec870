using Solver.Core.Cities;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Paths;
using Solver.Core.MultiStart;
using Solver.Core.Running;

namespace Solver.Core.Tests.Cities;

public class GroupTests
{
    private static readonly SizeThresholds Lowered = new() { WholeMapCrossings = 0, GroupCrossings = 400 };

    [Fact]
    public void Groups_follow_travel_times_and_not_the_map()
    {
        // Two rows of customers face each other across a wall two blocks thick.
        Crossing[] customers =
            [.. Enumerable.Range(0, 8).Select(stop => new Crossing(20 + (stop / 4 * 3), 20 + (stop % 4)))];
        StopGroups GroupsWith(Light wall)
        {
            var lights = Enumerable.Range(0, 60 * 60).Select(cell => cell / 60 is 20 or 21 ? wall : new(1000, 1, 1));
            var model = new GridModel(new GridTrip(new City(60, 60, new(60, 60), customers, [.. lights])), Lowered);
            return model.FindGroups(model.CreateTimer(Budget.Unlimited));
        }

        var open = GroupsWith(new(1000, 1, 1));
        var walled = GroupsWith(new(1000, 1000, 1000));

        Assert.Equal((0xFFUL, 0x0FUL, 0xF0UL, false), (open[0], walled[0], walled[7], walled.HasCompany(8)));
    }

    [Fact]
    public void Legs_inside_and_between_groups_are_never_too_fast_and_nearly_always_exact()
    {
        var legs = 0;
        var exact = 0;
        var between = 0;
        RandomCities.ForAll(12, random =>
        {
            var trip = new GridTrip(RandomCities.Grouped(random, 70, 2, 12));
            var model = new GridModel(trip, Lowered);
            var timer = model.CreateTimer(Budget.Unlimited);
            var dijkstra = new Dijkstra(trip.City, Budget.Unlimited);
            var groups = model.FindGroups(timer);
            byte[] stops = [.. random.GetItems(groups[0].Members(), 40).Select(stop => (byte)stop)];
            int[] times = [.. stops.Select(_ => random.Next(8000))];
            foreach (var other in Enumerable.Range(0, trip.Stops).Where(stop => !groups[0].Holds(stop)))
            {
                timer.PrepareLegs(stops, times, other);
            }

            foreach (var (from, time) in stops.Zip(times))
            {
                var row = new int[Trip.RowLength];
                timer.TimeRows(from, [time], row);
                dijkstra.Begin(trip.Cell(from), time);
                foreach (var to in Enumerable.Range(0, trip.Stops).Where(to => trip.Cell(to) != trip.Cell(from)))
                {
                    int[] end = [groups[from].Holds(to) ? time + row[to] : time];
                    between += groups[from].Holds(to) || timer.TimeLeg(from, to, end) is null ? 0 : 1;
                    var excess = end[0] - trip.TimeAt(to, dijkstra.ArrivalAt(trip.Cell(to)));
                    Assert.InRange(excess, 0, 10_000);
                    legs++;
                    exact += excess == 0 ? 1 : 0;
                }
            }
        });
        Assert.True(exact >= 0.99 * legs, $"{exact} of {legs} legs were exact");
        Assert.InRange(between, legs / 4, legs * 3 / 4);
    }

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Lanes_that_leave_different_sources_each_get_what_they_would_alone(int bits) =>
        RandomCities.ForAll(20, random =>
        {
            var trip = new GridTrip(RandomCities.Of(random, 20, 25, 8));
            var corrector = LabelCorrector.Create(bits);
            var tools = new PathTools(trip.City, Budget.Unlimited);
            var corridor = tools.Cutter.Between(trip.CellsOf(0x1F), trip.CellsOf(0xE0));
            int[] Arrivals(int lane) => [.. corridor.Targets.ToArray().Select(node => corrector.ArrivalAt(node, lane))];
            var departures = Enumerable.Range(0, corrector.Lanes - 1)
                .Select(_ => new Departure(random.Next(5), random.Next(9000))).ToArray();

            corrector.Run(corridor, departures);
            var together = Enumerable.Range(0, departures.Length).Select(Arrivals).ToList();

            foreach (var (departure, arrivals) in departures.Zip(together))
            {
                corrector.Run(corridor, [departure]);
                Assert.Equal(Arrivals(0), arrivals);
            }
        });

    [Fact]
    public void The_search_on_groups_gains_and_is_the_same_on_any_number_of_threads() =>
        RandomCities.ForAll(3, random =>
        {
            var city = RandomCities.Grouped(random, 200, 2, 14, RandomCities.Uniform);
            var one = Solving.Solve(city, effort: 150);
            var three = Solving.Solve(city, effort: 150, threads: 3);
            var model = new GridModel(new GridTrip(city), new() { WholeMapCrossings = 0 });

            Assert.Equal(14, model.FindGroups(model.CreateTimer(Budget.Unlimited)).GroupedCustomers);
            Assert.Equal(one.Tour.Crossings, three.Tour.Crossings);
            Assert.True(one.Status.BestTime < one.Status.FirstTime);
        });
}
