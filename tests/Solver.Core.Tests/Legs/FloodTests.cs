using Solver.Core.Cities;
using Solver.Core.Legs;
using Solver.Core.Running;

namespace Solver.Core.Tests.Legs;

public class FloodTests
{
    [Fact]
    public void Arrivals_equal_a_plain_Dijkstra_even_when_the_scratch_is_reused() => RandomCities.ForAll(150, random =>
    {
        var trip = new Trip(RandomCities.Any(random, 25, 3));
        var flood = new Flood(trip.City, Budget.Unlimited);
        flood.Begin(trip.Cell(0), 77);
        flood.ArrivalAt(trip.Cell(trip.Start));

        var departure = random.Next(2) == 0 ? random.Next(5000) : 1_700_000_000 + random.Next(5000);
        var expected = Plain.Arrivals(trip.City, trip.City.Depot, departure);
        flood.Begin(trip.Cell(trip.Start), departure);
        for (var cell = 0; cell < trip.City.Lights.Length; cell++)
        {
            Assert.Equal(expected[trip.CrossingAt(cell)], flood.ArrivalAt(cell));
        }
    });

    [Fact]
    public void Nothing_unreached_can_be_arrived_at_before_the_horizon() => RandomCities.ForAll(100, random =>
    {
        var trip = new Trip(RandomCities.Any(random, 20, 1));
        var (flood, expected) = (new Flood(trip.City, Budget.Unlimited), Plain.Arrivals(trip.City, trip.City.Depot, 5));
        flood.Begin(trip.Cell(trip.Start), 5);
        flood.ArrivalAt(trip.Cell(0));
        Assert.All(
            Enumerable.Range(0, trip.City.Lights.Length).Where(cell => !flood.HasReached(cell)),
            cell => Assert.True(expected[trip.CrossingAt(cell)] >= flood.Horizon));
    });

    [Fact]
    public void A_cancelled_flood_stops()
    {
        var city = new City(400, 400, new(1, 1), [new(400, 400)], [.. Enumerable.Repeat(new Light(8, 8, 5), 160_000)]);
        var flood = new Flood(city, new Budget(TimeSpan.MaxValue, null, new CancellationToken(canceled: true)));
        flood.Begin(0, 0);
        Assert.Throws<OperationCanceledException>(() => flood.ArrivalAt(159_999));
    }

    [Fact]
    public void A_driven_order_passes_its_replay() => RandomCities.ForAll(100, random =>
    {
        var trip = new Trip(RandomCities.Any(random, 15, 12));
        byte[] order = [.. Enumerable.Range(0, trip.Customers).Select(customer => (byte)customer)];
        random.Shuffle(order);
        Assert.Null(Replay.FindFault(trip.City, Driver.Drive(trip, order, new LegTools(trip, Budget.Unlimited))));
    });
}
