using Solver.Core.Cities;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Paths;
using Solver.Core.Running;

namespace Solver.Core.Tests.Cities;

public class DijkstraTests
{
    [Fact]
    public void Arrivals_equal_a_plain_Dijkstra_even_when_the_scratch_is_reused() => RandomCities.ForAll(150, random =>
    {
        var trip = new GridTrip(RandomCities.Any(random, 25, 3));
        var dijkstra = new Dijkstra(trip.City, Budget.Unlimited);
        dijkstra.Begin(trip.Cell(0), 77);
        dijkstra.ArrivalAt(trip.Cell(trip.Origin));

        var departure = random.Next(2) == 0 ? random.Next(5000) : 1_700_000_000 + random.Next(5000);
        var expected = Plain.Arrivals(trip.City, trip.City.Depot, departure);
        dijkstra.Begin(trip.Cell(trip.Origin), departure);
        for (var cell = 0; cell < trip.City.Lights.Length; cell++)
        {
            Assert.Equal(expected[trip.CrossingAt(cell)], dijkstra.ArrivalAt(cell));
        }
    });

    [Fact]
    public void Nothing_unreached_can_be_arrived_at_before_the_frontier() => RandomCities.ForAll(100, random =>
    {
        var trip = new GridTrip(RandomCities.Any(random, 20, 1));
        var dijkstra = new Dijkstra(trip.City, Budget.Unlimited);
        var expected = Plain.Arrivals(trip.City, trip.City.Depot, 5);
        dijkstra.Begin(trip.Cell(trip.Origin), 5);
        dijkstra.ArrivalAt(trip.Cell(0));
        Assert.All(
            Enumerable.Range(0, trip.City.Lights.Length).Where(cell => !dijkstra.HasReached(cell)),
            cell => Assert.True(expected[trip.CrossingAt(cell)] >= dijkstra.Frontier));
    });

    [Fact]
    public void A_cancelled_search_stops()
    {
        var city = new City(400, 400, new(1, 1), [new(400, 400)], [.. Enumerable.Repeat(new Light(8, 8, 5), 160_000)]);
        var dijkstra =
            new Dijkstra(city, new Budget(TimeSpan.MaxValue, null, new CancellationToken(canceled: true)));
        dijkstra.Begin(0, 0);
        Assert.Throws<OperationCanceledException>(() => dijkstra.ArrivalAt(159_999));
    }

    [Fact]
    public void A_driven_order_passes_its_replay() => RandomCities.ForAll(100, random =>
    {
        var trip = new GridTrip(RandomCities.Any(random, 15, 12));
        byte[] order = [.. Enumerable.Range(0, trip.Customers).Select(customer => (byte)customer)];
        random.Shuffle(order);
        Assert.Null(Replay.FindFault(trip.City, new GridTimer(new GridModel(trip), Budget.Unlimited).Drive(order)));
    });
}
