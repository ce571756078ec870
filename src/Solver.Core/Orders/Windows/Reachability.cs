using Solver.Core.Problems;

namespace Solver.Core.Orders.Windows;

/// <summary>When each stop can be left, in any legal order that ends by a horizon.</summary>
/// <remarks>
/// Two searches by Dijkstra's algorithm, which FIFO makes exact. They go through other customers, since without the
/// triangle inequality a detour may be the faster way, or the only one.
/// </remarks>
internal sealed class Reachability
{
    public Reachability(LegTable legs, int horizon)
    {
        var trip = legs.Trip;
        int[] Filled(int value) => [.. Enumerable.Repeat(value, trip.Stops)];
        (EarliestArrival, Earliest, Latest) = (Filled(Trip.Never), Filled(Trip.Never), Filled(-1));
        (Earliest[trip.Origin], Latest[trip.Origin], Latest[trip.Home]) = (0, 0, Math.Min(horizon, legs.Deadline));
        Settle(trip.Origin, stop => Earliest[stop], (from, to) =>
        {
            EarliestArrival[to] = Math.Min(EarliestArrival[to], legs.Arrival(from, to, Earliest[from]));
            Earliest[to] = legs[to].Leave(EarliestArrival[to]);
        });
        Settle(trip.Home, stop => -Latest[stop], (to, from) =>
        {
            var (leave, terms) = (legs.LatestDeparture(from, to, legs[to].LatestArrival(Latest[to])), legs[from]);
            var arrival = terms.LatestArrival(leave);
            Latest[from] = Math.Max(Latest[from], arrival < 0 ? -1 : terms.Leave(arrival));
        });
        Earliest[trip.Home] = 0;
        Servable = [.. Enumerable.Range(0, trip.Customers).Where(stop => Earliest[stop] <= Latest[stop])];

        void Settle(int source, Func<int, int> key, Action<int, int> relax)
        {
            for (var open = Enumerable.Range(0, trip.Customers).ToList(); open.Count > 0; open.Remove(source))
            {
                open.ForEach(stop => relax(source, stop));
                source = open.MinBy(key);
            }
        }
    }

    /// <summary>By customer; <see cref="Trip.Never"/> if it cannot be reached at all.</summary>
    public int[] EarliestArrival { get; }

    /// <summary>By stop: it is left no earlier. <see cref="Trip.Never"/> if it is closed by then.</summary>
    public int[] Earliest { get; }

    /// <summary>By stop: it is left no later. Negative if there is no getting home from it.</summary>
    public int[] Latest { get; }

    /// <summary>The customers that these limits do not rule out.</summary>
    public int[] Servable { get; }
}
