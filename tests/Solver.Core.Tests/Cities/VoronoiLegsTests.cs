using Solver.Core.Cities;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Paths;
using Solver.Core.Running;

namespace Solver.Core.Tests.Cities;

public class VoronoiLegsTests
{
    [Fact]
    public void Each_crossing_falls_to_a_source_whose_walk_there_is_real_and_about_the_fastest() =>
        RandomCities.ForAll(40, random =>
    {
        var trip = new GridTrip(RandomCities.Any(random, 12, 6));
        var city = trip.City;
        var dijkstra = new Dijkstra(trip.City, Budget.Unlimited);
        var owners = new byte[city.Lights.Length];
        var arrivals = city.Customers.Select(customer => Plain.Arrivals(city, customer, 77)).ToList();

        dijkstra.Partition(trip.CellsOf(trip.AllCustomers), 77, lead: 0.125, owners);

        foreach (var (cell, at) in owners.Select((_, cell) => (cell, trip.CrossingAt(cell))))
        {
            var first = arrivals.Min(times => times[at]);
            var own = arrivals[owners[cell]][at];
            var leave = city.Customers.Contains(at) ? 77 : Plain.Leave(city[at], own);
            Assert.InRange(dijkstra.LeaveAt(cell), leave, Plain.Leave(city[at], (long)(1.5 * first) + 6100));
        }
    });

    [Fact]
    public void Rough_legs_follow_a_road_that_winds_between_walls()
    {
        // Rows 1, 3, 5… are road, joined at alternate ends, so that customers one above the other lie far apart.
        const int side = 41;
        static bool IsRoad(int row, int column) => row % 2 == 0 || column == (row % 4 == 1 ? side - 1 : 0);
        var lights = Enumerable.Range(0, side * side)
            .Select(cell => IsRoad(cell / side, cell % side) ? new Light(1000, 1, 1) : new Light(1000, 1000, 1000));
        var customers = Enumerable.Range(0, 10).Select(stop => new Crossing(3 + (stop / 2 * 2), 15 + (stop % 2 * 12)));
        var city = new City(side, side, new(1, 1), customers, [.. lights]);
        var model = new GridModel(new GridTrip(city));

        var legs = model.RoughLegs(model.CreateTimer(Budget.Unlimited)).Legs;

        // Twelve streets along the road, and thirty round the end of the wall that is two streets across.
        Assert.Equal((12 * 31, 30 * 31), (legs[0, 1], legs[0, 2]));
    }

    [Fact]
    public void Among_lights_drawn_alike_a_leg_past_other_stops_is_not_taken_for_a_chain_of_legs()
    {
        // The regions of the first two do not touch, since the next two lie on either side of the way between them.
        Crossing[] customers = [new(200, 1), new(200, 400), new(50, 200), new(350, 200), new(1, 1), new(400, 400)];
        var lights = RandomCities.Of(new Random(1), 400, 400, 1, RandomCities.Uniform).Lights.ToArray();
        var model = new GridModel(new GridTrip(new City(400, 400, new(1, 400), customers, lights)));
        var timer = model.CreateTimer(Budget.Unlimited);

        var legs = model.RoughLegs(timer).Legs;

        var real = timer.TimeLeg(0, 1, [])!.Value.Mean;
        Assert.InRange(legs[0, 1], 0.95 * real, 1.05 * real);
    }
}
