using Solver.Core.Cities;

namespace Solver.Core.Tests;

/// <summary>Slow, obvious answers that the fast code is compared with. They share nothing with it.</summary>
internal static class Plain
{
    public static long Leave(Light light, long arrival)
    {
        var phase = arrival % (light.Green + light.Red);
        return arrival + light.Cross + (phase + light.Cross <= light.Green ? 0 : light.Green + light.Red - phase);
    }

    /// <summary>Dijkstra's algorithm with a heap: the earliest arrival at every crossing.</summary>
    public static Dictionary<Crossing, long> Arrivals(City city, Crossing from, long departure)
    {
        var arrivals = new Dictionary<Crossing, long>();
        var queue = new PriorityQueue<Crossing, long>([(from, departure)]);
        while (queue.TryDequeue(out var at, out var arrival))
        {
            if (arrivals.TryAdd(at, arrival))
            {
                var leave = at == from ? departure : Leave(city[at], arrival);
                queue.EnqueueRange(Around(city, at), leave + 30);
            }
        }

        return arrivals;
    }

    public static long Optimum(City city) => Optimum(city, city.Depot, 0, city.Customers);

    /// <summary>Brute force over (crossing, visited set), street by street, with no notion of legs or orders.</summary>
    public static long Optimum(City city, Crossing from, long departure, IReadOnlyList<Crossing> customers)
    {
        var bits = customers.Index().ToDictionary(customer => customer.Item, customer => 1 << customer.Index);
        var seen = new HashSet<(Crossing, int)>();
        var queue = new PriorityQueue<(Crossing At, int Visited), long>();
        queue.EnqueueRange(Around(city, from).Select(next => (next, bits.GetValueOrDefault(from))), departure + 30);
        while (queue.TryDequeue(out var state, out var arrival))
        {
            var visited = state.Visited | bits.GetValueOrDefault(state.At);
            if (state.At == city.Depot && visited == (1 << customers.Count) - 1)
            {
                return arrival;
            }

            if (seen.Add((state.At, visited)))
            {
                queue.EnqueueRange(
                    Around(city, state.At).Select(next => (next, visited)), Leave(city[state.At], arrival) + 30);
            }
        }

        throw new InvalidOperationException("A grid is connected.");
    }

    private static IEnumerable<Crossing> Around(City city, Crossing at) =>
        new Crossing[] { new(at.X - 1, at.Y), new(at.X + 1, at.Y), new(at.X, at.Y - 1), new(at.X, at.Y + 1) }.Where(
            city.Contains);
}
