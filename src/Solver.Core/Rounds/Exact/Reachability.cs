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
        SearchBackwards();
        Servable = [.. Enumerable.Range(0, trip.Customers).Where(stop => Earliest[stop] <= Latest[stop])];
    }

    /// <summary>By customer: the earliest arrival, or <see cref="Trip.Never"/> if it cannot be reached.</summary>
    public int[] EarliestArrival { get; }

    /// <summary>By stop: the earliest departure, or <see cref="Trip.Never"/> if it is closed on arrival.</summary>
    public int[] Earliest { get; }

    /// <summary>By stop: the latest departure. It is negative if home cannot be reached from there in time.</summary>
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
        RunDijkstra(source, distanceOf: stop => departures[stop], Relax);
        return (arrivals, departures);

        void Relax(int from, int to)
        {
            var arrival = _legs.Arrival(from, to, departures[from]);
            arrivals[to] = Math.Min(arrivals[to], arrival);
            departures[to] = _legs[to].Leave(arrivals[to]);
        }
    }

    /// <summary>Fills in the customers' <see cref="Latest"/> from that of home, the latest first.</summary>
    private void SearchBackwards()
    {
        RunDijkstra(_legs.Trip.Home, distanceOf: stop => -Latest[stop], Relax);

        void Relax(int to, int from)
        {
            var latestArrivalAtNext = _legs[to].LatestArrival(Latest[to]);
            var latestStartOfLeg = _legs.LatestDeparture(from, to, latestArrivalAtNext);

            // The stop's own windows may force the courier to leave it earlier than the leg does.
            var terms = _legs[from];
            var latestArrival = terms.LatestArrival(latestStartOfLeg);
            var latestDeparture = latestArrival < 0 ? -1 : terms.Leave(latestArrival);
            Latest[from] = Math.Max(Latest[from], latestDeparture);
        }
    }

    /// <summary>Dijkstra's algorithm over the customers. The graph is complete, so it needs no heap.</summary>
    /// <param name="source">The stop that is settled first.</param>
    /// <param name="distanceOf">The customer with the least value is settled next.</param>
    /// <param name="relax">Is given the stop that was just settled, and each unsettled customer in turn.</param>
    private void RunDijkstra(int source, Func<int, int> distanceOf, Action<int, int> relax)
    {
        var unsettled = Enumerable.Range(0, _legs.Trip.Customers).Where(stop => stop != source).ToList();
        var settled = source;
        while (unsettled.Count > 0)
        {
            foreach (var customer in unsettled)
            {
                relax(settled, customer);
            }

            settled = unsettled.MinBy(distanceOf);
            unsettled.Remove(settled);
        }
    }

    private int[] Filled(int value) => [.. Enumerable.Repeat(value, _legs.Trip.Stops)];
}
