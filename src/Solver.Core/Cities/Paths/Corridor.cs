using System.Runtime.CompilerServices;

namespace Solver.Core.Cities.Paths;

/// <summary>Part of a city, its crossings laid out roughly in the order in which a robot would pass them.</summary>
/// <param name="nodes">The crossings.</param>
/// <param name="sources">The nodes that a robot may leave.</param>
/// <param name="targets">The nodes whose arrivals are wanted; each can be reached from every source.</param>
/// <param name="window">How many consecutive nodes a walk may stray across, against their order.</param>
internal sealed class Corridor(Corridor.Node[] nodes, int[] sources, int[] targets, int window)
{
    public ReadOnlySpan<Node> Nodes => nodes;

    public ReadOnlySpan<int> Sources => sources;

    public ReadOnlySpan<int> Targets => targets;

    public int Window => window;

    /// <summary>How far apart two neighbours lie at most.</summary>
    public int LongestOffset { get; } = nodes.Max(node => node.Fourth);

    /// <summary>How many crossings Dijkstra's algorithm between the same ends reaches.</summary>
    public int DijkstraSize { get; set; }

    public long Bytes => (long)nodes.Length * Unsafe.SizeOf<Node>();

    /// <summary>The same crossings, from the targets back to the sources.</summary>
    public Corridor Reversed()
    {
        var reversed = GC.AllocateUninitializedArray<Node>(nodes.Length);
        for (var index = 0; index < nodes.Length; index++)
        {
            // Negated, the offsets ascend in the opposite order.
            var (light, first, second, third, fourth) = nodes[^(index + 1)];
            reversed[index] = new Node(light, (short)-fourth, (short)-third, (short)-second, (short)-first);
        }

        int[] Mirrored(int[] ends) => Array.ConvertAll(ends, node => nodes.Length - 1 - node);
        return new Corridor(reversed, Mirrored(targets), Mirrored(sources), window) { DijkstraSize = DijkstraSize };
    }

    /// <summary>A light and the offsets to its neighbours' nodes, ascending; 0 stands for no neighbour.</summary>
    internal readonly record struct Node(Light Light, short First, short Second, short Third, short Fourth);
}
