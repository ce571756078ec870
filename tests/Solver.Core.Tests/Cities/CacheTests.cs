using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Paths;
using Solver.Core.Running;

namespace Solver.Core.Tests.Cities;

public class CacheTests
{
    [Fact]
    public void What_a_cache_remembers_or_forgets_never_changes_an_answer() => RandomCities.ForAll(25, random =>
    {
        var trip = new GridTrip(RandomCities.Of(random, 40, 50, 2));
        var tools = new PathTools(trip.City, Budget.Unlimited);
        var shared = new ArrivalFunctionCache(trip, new(trip, []));
        int[] departures = [.. Enumerable.Range(0, 120).Select(_ => random.Next(6000))];
        var together = departures.ToArray();
        shared.Resolve(1, 0, together, tools);
        Assert.True(shared.Bytes > 0);

        foreach (var (departure, arrival) in departures.Zip(together).Take(12))
        {
            shared.Trim(0);
            int[] alone = [departure];
            shared.Resolve(1, 0, alone, tools);
            Assert.Equal(arrival, alone[0]);
            Assert.True(
                arrival >= Plain.Arrivals(trip.City, trip.City.Customers[1], departure)[trip.City.Customers[0]]);
        }

        shared.Trim(0);
        Assert.Equal(0, shared.Bytes);
    });

    [Theory]
    [InlineData(long.MaxValue)]
    [InlineData(0)]
    public void Exact_rows_equal_a_plain_Dijkstra_whatever_the_memory(long bytes) => RandomCities.ForAll(15, random =>
    {
        var trip = new GridTrip(RandomCities.Any(random, 8, 5));
        var model = new GridModel(trip);
        var timer = model.CreateTimer(Budget.Unlimited);
        var reader = new RowReader(new ExactRows(model, timer), timer, bytes);
        byte[] stops = [.. Enumerable.Range(0, 1500).Select(_ => (byte)random.Next(trip.Customers))];
        int[] times = [.. stops.Select(_ => random.Next(4000))];
        reader.Prepare(stops.AsSpan(0, 700), times.AsSpan(0, 700));
        reader.Prepare(stops, times);
        for (var index = 0; index < stops.Length; index += 37)
        {
            var arrivals = Plain.Arrivals(trip.City, trip.City.Customers[stops[index]], times[index]);
            var row = reader.Row(index, stops[index], times[index]);
            Assert.Equal(arrivals[trip.City.Depot] - times[index], row[trip.Home]);
            foreach (var (to, customer) in trip.City.Customers.Index()
                .Where(customer => customer.Index != stops[index]))
            {
                Assert.Equal(Plain.Leave(trip.City[customer], arrivals[customer]) - times[index], row[to]);
            }
        }
    });
}
