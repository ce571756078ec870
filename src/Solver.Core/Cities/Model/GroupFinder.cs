using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Paths;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Model;

/// <summary>Finds the groups of a trip's stops by single-linkage clustering on sampled travel times.</summary>
/// <remarks>
/// A cluster is a group if a short search from any of its stops reaches all the others, and the gap around it is much
/// wider than its longest link. Of nested groups the largest counts.
/// </remarks>
internal static class GroupFinder
{
    public static StopGroups Find(GridTrip trip, Dijkstra dijkstra, int mostCrossings)
    {
        int[] stops = [.. Enumerable.Range(0, trip.Stops)];
        var surroundings = Array.ConvertAll(stops, stop => Explore(trip, stop, dijkstra, mostCrossings));
        var links = stops.SelectMany(from => surroundings[from].Reached.Members()
            .Select(to => (From: from, To: to, Seconds: surroundings[from].Travels[to])));
        var clusters = Array.ConvertAll(stops, StopSet.Of);
        var groups = new List<ulong>();
        foreach (var link in links.OrderBy(link => link.Seconds).Where(link => !clusters[link.From].Holds(link.To)))
        {
            var cluster = clusters[link.From] | clusters[link.To];
            Array.ForEach(cluster.Members(), stop => clusters[stop] = cluster);
            if ((cluster & trip.AllCustomers).Size() >= Grouping.FewestStops
                && cluster.Members().All(stop => surroundings[stop].Isolates(cluster, link.Seconds)))
            {
                groups.Add(cluster);
            }
        }

        return new StopGroups(trip, groups);
    }

    private static Surroundings Explore(GridTrip trip, int from, Dijkstra dijkstra, int mostCrossings)
    {
        dijkstra.Begin(trip.Cell(from), Sampling.Departure);
        while (dijkstra.Size < mostCrossings && !dijkstra.IsComplete)
        {
            dijkstra.Advance();
        }

        var stops = Enumerable.Range(0, trip.Stops);
        var reached = StopSet.Of(stops.Where(to => dijkstra.HasReached(trip.Cell(to))));
        var arrivals = stops.Select(to => reached.Holds(to) ? dijkstra.ArrivalAt(trip.Cell(to)) : dijkstra.Frontier);
        return new(reached, [.. arrivals.Select(arrival => arrival - Sampling.Departure)]);
    }

    /// <summary>What a short search from one stop saw.</summary>
    /// <param name="Reached">The stops that it reached.</param>
    /// <param name="Travels">By stop: the seconds until the arrival there, or the radius if it was not reached.</param>
    private sealed record Surroundings(ulong Reached, int[] Travels)
    {
        public bool Isolates(ulong cluster, int longestLink) => (cluster & ~Reached) == 0
            && Travels.Index().All(to => cluster.Holds(to.Index) || to.Item >= Grouping.GapPerLink * longestLink);
    }
}
