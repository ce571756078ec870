using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Paths;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Model;

/// <summary>Finds the groups of a trip's stops by single-linkage clustering on sampled travel times.</summary>
/// <remarks>
/// A cluster is a group if a short search from any of its stops reaches all the others, and the gap around it is much
/// wider than its longest edge. Of nested groups the largest counts.
/// </remarks>
internal static class GroupFinder
{
    public static StopGroups Find(GridTrip trip, Dijkstra dijkstra, int mostCrossings)
    {
        int[] stops = [.. Enumerable.Range(0, trip.Stops)];
        var surroundings = Array.ConvertAll(stops, stop => Explore(trip, stop, dijkstra, mostCrossings));
        var edges = new List<(int From, int To, int Seconds)>();
        foreach (var from in stops)
        {
            var (reached, travels) = surroundings[from];
            edges.AddRange(reached.Members().Select(to => (from, to, travels[to])));
        }

        // As in Kruskal's algorithm, the shortest edges join clusters first. So each is the longest in its cluster.
        var clusterOf = Array.ConvertAll(stops, StopSet.Of);
        var groups = new List<ulong>();
        foreach (var edge in edges.OrderBy(edge => edge.Seconds))
        {
            if (clusterOf[edge.From].Holds(edge.To))
            {
                continue;
            }

            var cluster = clusterOf[edge.From] | clusterOf[edge.To];
            var members = cluster.Members();
            foreach (var stop in members)
            {
                clusterOf[stop] = cluster;
            }

            var isLargeEnough = (cluster & trip.AllCustomers).Size() >= Grouping.FewestStops;
            if (isLargeEnough && members.All(stop => surroundings[stop].Isolates(cluster, edge.Seconds)))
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
        /// <summary>Whether the search reached all of a cluster, and found every other stop far away.</summary>
        public bool Isolates(ulong cluster, int longestEdge)
        {
            var reachesAll = (cluster & ~Reached) == 0;
            var leastGap = Grouping.GapPerEdge * longestEdge;
            var others = Enumerable.Range(0, Travels.Length).Where(stop => !cluster.Holds(stop));
            return reachesAll && others.All(stop => Travels[stop] >= leastGap);
        }
    }
}
