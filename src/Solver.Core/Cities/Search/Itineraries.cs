using Solver.Core.Cities.Beams;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using static Solver.Core.Cities.Search.StrategyParameters;
using static Solver.Core.MultiStart.StartParameters;

namespace Solver.Core.Cities.Search;

/// <summary>
/// Proposes itineraries. An itinerary is the group of each stop of an order, from the origin's to home's: it fixes the
/// sequence of the groups, and how many customers each visit to one serves.
/// </summary>
internal sealed class Itineraries(Trip trip, StopGroups groups, bool isReversible, Random random)
{
    public ulong[] Of(byte[] order) => [groups[trip.Origin], .. order.Select(stop => groups[stop]), groups[trip.Home]];

    /// <summary>
    /// Distinct itineraries: that of the best order, then others that are about as good on mean legs.
    /// </summary>
    /// <param name="best">The best order.</param>
    /// <param name="means">Mean legs.</param>
    /// <param name="deviation">The standard deviation of a leg between groups, in seconds.</param>
    /// <param name="beam">Scratch.</param>
    public List<ulong[]> Propose(byte[] best, LegMatrix means, double deviation, Beam beam)
    {
        List<ulong[]> proposed = [Of(best)];
        void Add(ulong[] itinerary)
        {
            if (!proposed.Exists(known => known.AsSpan().SequenceEqual(itinerary)))
            {
                proposed.Add(itinerary);
            }
        }

        for (var draw = 0; draw < Group.BlindOrders; draw++)
        {
            var spread = draw * deviation / Group.BlindOrders;
            var order = BlindOrder(means, spread, beam);
            Add(Of(order));
        }

        ulong[][] seeds = [.. proposed];
        for (var draw = 0; draw < Group.Draws && proposed.Count < Group.MostItineraries; draw++)
        {
            // Half of the draws vary the best order's itinerary, which is the first seed.
            var variesBest = random.Next(2) == 0;
            var anySeed = random.Next(seeds.Length);
            Add(Vary(seeds[variesBest ? 0 : anySeed]));
        }

        return proposed;
    }

    /// <summary>An itinerary's runs of one group, each with how many customers it serves.</summary>
    private static List<(ulong Group, int Customers)> VisitsOf(ulong[] itinerary)
    {
        var visits = new List<(ulong Group, int Customers)>();
        foreach (var (position, group) in itinerary.Index())
        {
            var isOriginOrHome = position == 0 || position == itinerary.Length - 1;
            var served = isOriginOrHome ? 0 : 1;
            if (position > 0 && visits[^1].Group == group)
            {
                visits[^1] = (group, visits[^1].Customers + served);
            }
            else
            {
                visits.Add((group, served));
            }
        }

        return visits;
    }

    /// <summary>A good order on mean legs, when those between each two groups are shifted at random.</summary>
    private byte[] BlindOrder(LegMatrix means, double spread, Beam beam)
    {
        var shifts = new LegMatrix(trip.Stops, (_, _) => (int)(2 * spread * random.NextDouble()));
        var legs = new LegMatrix(trip.Stops, (from, to) =>
        {
            // A group is known by its lowest stop, and both directions between two groups get the same shift.
            var one = groups[from].Lowest();
            var other = groups[to].Lowest();
            return means[from, to] + shifts[Math.Min(one, other), Math.Max(one, other)];
        });
        return beam.RunBlind(trip, legs, Starts.FirstWidth).Customers;
    }

    /// <summary>
    /// Perhaps reverses an itinerary, and shares out anew the customers of each group that comes twice.
    /// </summary>
    private ulong[] Vary(ulong[] itinerary)
    {
        var visits = VisitsOf(itinerary);
        var visitsByGroup = visits.Index().GroupBy(visit => visit.Item.Group, visit => visit.Index).ToList();
        foreach (var visitsToGroup in visitsByGroup)
        {
            if (visitsToGroup.ToArray() is [var first, .., var last])
            {
                var total = visits[first].Customers + visits[last].Customers;
                var onFirstVisit = random.Next(total + 1);
                visits[first] = (visitsToGroup.Key, onFirstVisit);
                visits[last] = (visitsToGroup.Key, total - onFirstVisit);
            }
        }

        var groupsOfCustomers = visits.SelectMany(visit => Enumerable.Repeat(visit.Group, visit.Customers));
        if (isReversible && random.Next(2) == 0)
        {
            groupsOfCustomers = groupsOfCustomers.Reverse();
        }

        return [itinerary[0], .. groupsOfCustomers, itinerary[^1]];
    }
}
