namespace Solver.Core.Cities.Estimates;

/// <summary>Finds the clusters whose penalties the <see cref="HeldKarp"/> ascent moves together.</summary>
internal static class SingleLinkage
{
    /// <summary>
    /// Single-linkage clustering on a minimum spanning tree. It gives each customer alone, and each cluster that is
    /// well apart from the rest. A cluster's reach is the gap around it, which scales the steps on its penalties.
    /// </summary>
    /// <param name="joined">The customers in the order in which the tree took them. The first is its root.</param>
    /// <param name="parents">By customer: its parent in the tree.</param>
    /// <param name="edges">By customer: the length of the edge to its parent.</param>
    public static List<(int[] Members, double Reach)> ClustersOf(int[] joined, int[] parents, double[] edges)
    {
        // Each customer but the root stands for the edge to its parent.
        var shortestFirst = joined.Skip(1).OrderBy(customer => edges[customer]).ToList();
        var medianEdge = shortestFirst.Count == 0 ? 0 : Math.Abs(edges[shortestFirst[shortestFirst.Count / 2]]);

        // By customer: its cluster so far, and the length of the edge that completed that cluster.
        var clusterOf = new (int[] Members, double Height)[joined.Length];
        var clusters = new List<(int[] Members, double Reach)>();
        for (var customer = 0; customer < joined.Length; customer++)
        {
            int[] alone = [customer];
            clusterOf[customer] = (alone, medianEdge);
            clusters.Add((alone, medianEdge));
        }

        foreach (var customer in shortestFirst)
        {
            var one = clusterOf[customer];
            var other = clusterOf[parents[customer]];
            var height = edges[customer];
            AddIfApart(one.Members, gap: height - one.Height);
            AddIfApart(other.Members, gap: height - other.Height);
            int[] merged = [.. one.Members, .. other.Members];
            foreach (var member in merged)
            {
                clusterOf[member] = (merged, height);
            }
        }

        return clusters;

        void AddIfApart(int[] members, double gap)
        {
            if (gap > medianEdge / 2)
            {
                clusters.Add((members, gap));
            }
        }
    }
}
