using Solver.Core.MultiStart;
using Solver.Core.Rounds.Model;

namespace Solver.Core.Rounds.Exact;

/// <summary>When each stop can be left, in any legal order that ends by a horizon.</summary>
/// <remarks>
/// Two searches by Dijkstra's algorithm, which FIFO makes exact. They go through other customers, since without the
/// triangle inequality a detour may be the faster way, or the only one.
/// </remarks>
internal sealed class Reachability
{
    private readonly LegTable _legs;

    public Reachability(LegTable legs, int horizon)
    {
        var trip = legs.Trip;
        _legs = legs;
        (EarliestArrival, Earliest) = SearchForwards(trip.Origin, 0);
        Earliest[trip.Home] = 0;
        Latest = Filled(-1);
        Latest[trip.Origin] = 0;
        Latest[trip.Home] = Math.Min(horizon, legs.Deadline);
        Settle(trip.Home, stop => -Latest[stop], (to, from) =>
        {
            var leave = legs.LatestDeparture(from, to, legs[to].LatestArrival(Latest[to]));
            var terms = legs[from];
            var arrival = terms.LatestArrival(leave);
            Latest[from] = Math.Max(Latest[from], arrival < 0 ? -1 : terms.Leave(arrival));
        });
        Servable = [.. Enumerable.Range(0, trip.Customers).Where(stop => Earliest[stop] <= Latest[stop])];
    }

    /// <summary>By customer; <see cref="Trip.Never"/> if it cannot be reached at all.</summary>
    public int[] EarliestArrival { get; }

    /// <summary>By stop: it is left no earlier. <see cref="Trip.Never"/> if it is closed by then.</summary>
    public int[] Earliest { get; }

    /// <summary>By stop: it is left no later. Negative if there is no getting home from it.</summary>
    public int[] Latest { get; }

    /// <summary>The customers that these limits do not rule out.</summary>
    public int[] Servable { get; }

    /// <summary>Like <see cref="Earliest"/>, for the customers that an order serves after a given one.</summary>
    public int[] EarliestAfter(int customer) => SearchForwards(customer, Earliest[customer]).Departures;

    private (int[] Arrivals, int[] Departures) SearchForwards(int source, int departure)
    {
        var arrivals = Filled(Trip.Never);
        var departures = Filled(Trip.Never);
        departures[source] = departure;
        Settle(source, stop => departures[stop], (from, to) =>
        {
            arrivals[to] = Math.Min(arrivals[to], _legs.Arrival(from, to, departures[from]));
            departures[to] = _legs[to].Leave(arrivals[to]);
        });
        return (arrivals, departures);
    }

    private void Settle(int source, Func<int, int> key, Action<int, int> relax)
    {
        var open = Enumerable.Range(0, _legs.Trip.Customers).Where(stop => stop != source).ToList();
        while (open.Count > 0)
        {
            open.ForEach(stop => relax(source, stop));
            source = open.MinBy(key);
            open.Remove(source);
        }
    }

    private int[] Filled(int value) => [.. Enumerable.Repeat(value, _legs.Trip.Stops)];
}
