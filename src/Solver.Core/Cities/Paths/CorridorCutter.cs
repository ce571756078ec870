using System.Runtime.InteropServices;
using Solver.Core.Running;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Paths;

/// <summary>Cuts corridors out of a city. One thread's scratch.</summary>
/// <remarks>
/// A corridor follows sampled travel times rather than geometry, so mazes and detours do not fool it. It depends only
/// on its two ends, so cutting it again gives the same one.
/// </remarks>
internal sealed class CorridorCutter(City city, Dijkstra outward, Budget budget)
{
    /// <summary>The largest city that always fits one corridor, given the 16-bit offsets between its nodes.</summary>
    public const int LargestWholeCity = short.MaxValue;

    private readonly Dijkstra _back = new(city, budget);
    private readonly List<int> _cells = [];
    private readonly List<int> _keys = [];

    /// <summary>For a cell of the corridor being built, its node; anything at all for other cells.</summary>
    /// <remarks>The search back is over by the time that this is needed, so its scratch serves for both.</remarks>
    private Span<int> NodeOf => _back.Scratch;

    /// <summary>The crossings on which a walk between two cells makes only a small detour.</summary>
    public Corridor Between(int from, int to) => Between([from], [to]);

    /// <summary>The same for all walks between two sets of cells, each of which lie close together.</summary>
    public Corridor Between(int[] sources, int[] targets)
    {
        var spread = RadiusOf(targets) + RadiusOf(sources);
        var arrival = outward.ArrivalAt(targets[0]);
        Array.ForEach(targets, cell => outward.ArrivalAt(cell));
        var dijkstraSize = outward.Size;
        var corridor = Cut(sources, targets, arrival, spread);
        corridor.DijkstraSize = dijkstraSize;
        return corridor;
    }

    /// <summary>All of a city of at most <see cref="LargestWholeCity"/> crossings, so it misses no walk.</summary>
    public Corridor Whole(int from, int[] targets)
    {
        outward.Begin(from, Sampling.Departure);
        _cells.Clear();
        _keys.Clear();
        for (var cell = 0; cell < city.Lights.Length; cell++)
        {
            _cells.Add(cell);
            _keys.Add(outward.ArrivalAt(cell));
        }

        return Link(SortedCells(), [from], targets, Corridors.WindowOfWholeMap)!;
    }

    /// <summary>A patch: the crossings around a cell, out to a little beyond some near targets.</summary>
    /// <param name="from">The cell.</param>
    /// <param name="targets">
    /// Cells among the first <paramref name="crossings"/> that a search from there reaches.
    /// </param>
    /// <param name="crossings">Half of the most that the patch may have.</param>
    public Corridor Around(int from, int[] targets, int crossings)
    {
        outward.Begin(from, Sampling.Departure);
        _cells.Clear();
        _cells.Add(from);
        while (!targets.All(outward.HasReached))
        {
            outward.Advance(_cells);
        }

        var slack = SlackFor([.. targets.SelectMany(cell => WalkTo(cell, from)).Distinct()], targets.Length);
        var end = outward.Frontier + (Grouping.SlackShare * slack);
        while (outward.Frontier < end && _cells.Count < 2 * crossings && !outward.IsComplete)
        {
            outward.Advance(_cells);
        }

        _keys.Clear();
        _keys.AddRange(_cells.Select(outward.ArrivalAt));
        return Link(SortedCells(), [from], targets, Corridors.WindowOfWholeMap)!;
    }

    /// <summary>Begins the outward search at the first cell, and gives the seconds until it has reached all.</summary>
    private int RadiusOf(int[] cells)
    {
        outward.Begin(cells[0], Sampling.Departure);
        return cells.Max(outward.ArrivalAt) - Sampling.Departure;
    }

    /// <summary>The outward search's walk to a cell, backwards.</summary>
    private List<int> WalkTo(int to, int from)
    {
        var walk = new List<int> { to };
        while (walk[^1] != from)
        {
            walk.Add(outward.Predecessor(walk[^1]));
        }

        return walk;
    }

    private Corridor Cut(int[] sources, int[] targets, int arrival, int spread)
    {
        var slack = SlackFor(WalkTo(targets[0], sources[0]), walks: 1);
        List<int> walks = [.. targets.Concat(sources).SelectMany(cell => WalkTo(cell, sources[0])).Distinct()];
        while (outward.Frontier < arrival + slack + spread && !outward.IsComplete)
        {
            outward.Advance();
        }

        for (var tries = 0; tries < Corridors.Tries; tries++, slack /= 2)
        {
            var window = Corridors.WindowPerSlack * slack / (arrival - Sampling.Departure + slack);
            if (GatherAround(walks, arrival, slack + spread)
                && Link(SortedCells(), sources, targets, window) is { } corridor)
            {
                return corridor;
            }
        }

        // So many walks tie that the lights must be nearly alike, and then any one of them is about as good.
        return Link([.. walks.OrderBy(outward.LeaveAt)], sources, targets, 0)!;
    }

    /// <summary>
    /// The detour that greener lights may repay, in seconds, judged by the cells of some good walks.
    /// </summary>
    private int SlackFor(List<int> cells, int walks)
    {
        var lights = cells.ConvertAll(cell => city.Lights[cell]);
        var step = lights.Average(light => Rules.StreetSeconds + light.Cross + light.MeanWait);
        var longestWait = lights.Max(light => light.Red + light.Cross);
        return (int)(Corridors.SlackSteps * step * (1 + Math.Cbrt((double)lights.Count / walks)))
            + (Corridors.SlackWaits * longestWait);
    }

    private bool GatherAround(List<int> walks, int arrival, int slack)
    {
        _cells.Clear();
        _keys.Clear();
        _back.Begin(walks[0], Sampling.Departure);
        while (!_back.IsComplete && _cells.Count <= Corridors.MostNodes)
        {
            _back.AdvanceWithin(outward, arrival + slack + Sampling.Departure, _cells);
        }

        foreach (var cell in _cells)
        {
            // Sorting by progress from both ends needs fewer corrections than by distance from the source alone.
            _keys.Add(outward.LeaveAt(cell) - _back.LeaveAt(cell));
            NodeOf[cell] = _keys.Count - 1;
        }

        // The sampled walks themselves keep all ends connected, whatever lights the search back met.
        foreach (var cell in walks.Where(cell => !Holds(CollectionsMarshal.AsSpan(_cells), NodeOf, cell)))
        {
            _cells.Add(cell);
            _keys.Add((2 * outward.LeaveAt(cell)) - arrival - Sampling.Departure);
        }

        return _cells.Count <= Corridors.MostNodes;
    }

    /// <summary>A counting sort on coarsened keys: the order affects only speed, never an arrival.</summary>
    private int[] SortedCells()
    {
        var least = _keys.Min();
        var count = _keys.Count;
        var grain = 1 + ((_keys.Max() - least) / count);
        var places = new int[count + 1];
        foreach (var key in _keys)
        {
            places[((key - least) / grain) + 1]++;
        }

        for (var bucket = 1; bucket <= count; bucket++)
        {
            places[bucket] += places[bucket - 1];
        }

        var sorted = new int[count];
        for (var index = 0; index < count; index++)
        {
            sorted[places[(_keys[index] - least) / grain]++] = _cells[index];
        }

        return sorted;
    }

    /// <summary>The corridor of some cells, or null if two neighbours lie too far apart in that order.</summary>
    private Corridor? Link(int[] cells, int[] sources, int[] targets, double windowShare)
    {
        var nodeOf = NodeOf;
        for (var node = 0; node < cells.Length; node++)
        {
            nodeOf[cells[node]] = node;
        }

        var nodes = new Corridor.Node[cells.Length];
        Span<int> offsets = stackalloc int[4];
        for (var node = 0; node < cells.Length; node++)
        {
            offsets.Clear();
            var count = 0;
            foreach (var neighbour in new Neighbours(city, cells[node]))
            {
                offsets[count++] = Holds(cells, nodeOf, neighbour) ? nodeOf[neighbour] - node : 0;
            }

            var (a, b) = InOrder(offsets[0], offsets[1]);
            var (c, d) = InOrder(offsets[2], offsets[3]);
            (a, c) = InOrder(a, c);
            (b, d) = InOrder(b, d);
            (b, c) = InOrder(b, c);
            if (a < -short.MaxValue || d > short.MaxValue)
            {
                return null;
            }

            nodes[node] = new(city.Lights[cells[node]], (short)a, (short)b, (short)c, (short)d);
        }

        int[] NodesOf(int[] ends) => Array.ConvertAll(ends, cell => NodeOf[cell]);
        return new Corridor(nodes, NodesOf(sources), NodesOf(targets), 1 + (int)(windowShare * nodes.Length));
    }

    private static bool Holds(ReadOnlySpan<int> cells, ReadOnlySpan<int> nodeOf, int cell) =>
        (uint)nodeOf[cell] < cells.Length && cells[nodeOf[cell]] == cell;

    private static (int Low, int High) InOrder(int left, int right)
    {
        var swap = (right - left) & ((right - left) >> 31);
        return (left + swap, right - swap);
    }
}
