using System.Runtime.InteropServices;
using Solver.Core.Running;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Paths;

/// <summary>Cuts corridors out of a city. One thread's scratch.</summary>
/// <remarks>
/// A corridor follows sampled travel times rather than geometry, so mazes and detours do not fool it. It depends only
/// on its two ends and the pace, so cutting it again gives the same one.
/// </remarks>
internal sealed class CorridorCutter(City city, Dijkstra outward, Budget budget)
{
    /// <summary>The largest city that always fits one corridor, given the 16-bit offsets between its nodes.</summary>
    public const int LargestWholeCity = short.MaxValue;

    private readonly Dijkstra _back = new(city, budget);

    /// <summary>The cells of the corridor being built.</summary>
    private readonly List<int> _cells = [];

    /// <summary>For each of those cells: how far along the corridor it lies, in seconds.</summary>
    private readonly List<int> _keys = [];

    /// <summary>For a cell of the corridor being built, its node; anything at all for other cells.</summary>
    /// <remarks>The search back is over by the time that this is needed, so its scratch serves for both.</remarks>
    private Span<int> NodeOf => _back.Scratch;

    /// <summary>The crossings on which a walk between two sets of cells makes only a small detour.</summary>
    /// <param name="sources">Cells that lie close together.</param>
    /// <param name="targets">Likewise.</param>
    /// <param name="pace">Aims the search between two single cells, if it is known.</param>
    public Corridor Between(int[] sources, int[] targets, Pace? pace = null)
    {
        // The sources come last, so that the outward search is the one from the first source.
        var radiusOfTargets = SearchUntilAllReached(targets);
        var radiusOfSources = SearchUntilAllReached(sources);
        if (sources is [var onlySource] && targets is [var onlyTarget])
        {
            outward.BeginTowards(onlyTarget, onlySource, Sampling.Departure, pace);
        }

        var arrival = outward.ArrivalAt(targets[0]);

        // Asking for an arrival makes the search go on until it is there.
        foreach (var target in targets)
        {
            outward.ArrivalAt(target);
        }

        var dijkstraSize = outward.PlainSize;
        var corridor = Cut(sources, targets, arrival, spread: radiusOfTargets + radiusOfSources);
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

        return Connect(SortedCells(), [from], targets, Corridors.WindowOfWholeMap)!;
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

        List<int> cellsOfWalks = [.. targets.SelectMany(cell => WalkTo(cell, from)).Distinct()];
        var slack = SlackFor(cellsOfWalks, targets.Length);
        var end = outward.Frontier + (Grouping.SlackShare * slack);
        while (outward.Frontier < end && _cells.Count < 2 * crossings && !outward.IsComplete)
        {
            outward.Advance(_cells);
        }

        _keys.Clear();
        _keys.AddRange(_cells.Select(outward.ArrivalAt));
        return Connect(SortedCells(), [from], targets, Corridors.WindowOfWholeMap)!;
    }

    /// <summary>Begins the outward search at the first cell, and gives the seconds until it has reached all.</summary>
    private int SearchUntilAllReached(int[] cells)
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

    /// <summary>Cuts the corridor around the outward search's walks, with ever less slack until it fits.</summary>
    /// <param name="sources">The cells at one end. The outward search began at the first.</param>
    /// <param name="targets">The cells at the other end.</param>
    /// <param name="arrival">When the outward search reached the first target.</param>
    /// <param name="spread">The seconds by which the other cells at the two ends may lengthen a walk.</param>
    private Corridor Cut(int[] sources, int[] targets, int arrival, int spread)
    {
        var slack = SlackFor(WalkTo(targets[0], sources[0]), walks: 1);
        List<int> walks = [.. targets.Concat(sources).SelectMany(cell => WalkTo(cell, sources[0])).Distinct()];
        while (outward.Frontier < arrival + slack + spread && !outward.IsComplete)
        {
            outward.Advance();
        }

        for (var attempt = 0; attempt < Corridors.Tries; attempt++)
        {
            if (GatherAround(walks, arrival, slack + spread))
            {
                var travel = arrival - Sampling.Departure;
                var windowShare = Corridors.WindowPerSlack * slack / (travel + slack);
                var corridor = Connect(SortedCells(), sources, targets, windowShare);
                if (corridor is not null)
                {
                    return corridor;
                }
            }

            slack /= 2;
        }

        // So many walks tie that the lights must be nearly alike, and then any one of them is about as good.
        return Connect([.. walks.OrderBy(outward.LeaveAt)], sources, targets, windowShare: 0)!;
    }

    /// <summary>
    /// The detour that greener lights may repay, in seconds, judged by the cells of some good walks.
    /// </summary>
    private int SlackFor(List<int> cells, int walks)
    {
        var lights = cells.ConvertAll(cell => city.Lights[cell]);
        var meanStep = lights.Average(light => Rules.StreetSeconds + light.Cross + light.MeanWait);
        var longestWait = lights.Max(light => light.Red + light.Cross);
        var stepsPerWalk = (double)lights.Count / walks;
        var slackForLength = (int)(Corridors.SlackSteps * meanStep * (1 + Math.Cbrt(stepsPerWalk)));
        return slackForLength + (Corridors.SlackWaits * longestWait);
    }

    /// <summary>
    /// Searches back from the first target, and gathers the cells through which a walk loses at most some slack.
    /// </summary>
    /// <returns>False if they are too many for a corridor.</returns>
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
        var leastKey = _keys.Min();
        var count = _keys.Count;
        var keysPerBucket = 1 + ((_keys.Max() - leastKey) / count);
        var offsets = new int[count + 1];
        foreach (var key in _keys)
        {
            var bucket = (key - leastKey) / keysPerBucket;
            offsets[bucket + 1]++;
        }

        for (var bucket = 1; bucket <= count; bucket++)
        {
            offsets[bucket] += offsets[bucket - 1];
        }

        var sorted = new int[count];
        for (var index = 0; index < count; index++)
        {
            var bucket = (_keys[index] - leastKey) / keysPerBucket;
            var position = offsets[bucket]++;
            sorted[position] = _cells[index];
        }

        return sorted;
    }

    /// <summary>The corridor of some cells, or null if two neighbours lie too far apart in that order.</summary>
    private Corridor? Connect(int[] cells, int[] sources, int[] targets, double windowShare)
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

            // A sorting network for four values, which is branch-free.
            var (first, second) = InOrder(offsets[0], offsets[1]);
            var (third, fourth) = InOrder(offsets[2], offsets[3]);
            (first, third) = InOrder(first, third);
            (second, fourth) = InOrder(second, fourth);
            (second, third) = InOrder(second, third);
            if (first < -short.MaxValue || fourth > short.MaxValue)
            {
                return null;
            }

            nodes[node] = new(city.Lights[cells[node]], (short)first, (short)second, (short)third, (short)fourth);
        }

        int[] NodesOf(int[] ends) => Array.ConvertAll(ends, cell => NodeOf[cell]);
        var window = 1 + (int)(windowShare * nodes.Length);
        return new Corridor(nodes, NodesOf(sources), NodesOf(targets), window);
    }

    /// <summary>The test of a sparse set: a cell's entry counts only if that node points back at the cell.</summary>
    private static bool Holds(ReadOnlySpan<int> cells, ReadOnlySpan<int> nodeOf, int cell) =>
        (uint)nodeOf[cell] < cells.Length && cells[nodeOf[cell]] == cell;

    /// <summary>This is branch-free: the shifted sign keeps the difference only if the two must be swapped.</summary>
    private static (int Low, int High) InOrder(int left, int right)
    {
        var difference = right - left;
        var swap = difference & (difference >> 31);
        return (left + swap, right - swap);
    }
}
