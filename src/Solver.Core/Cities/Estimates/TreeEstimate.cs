using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Solver.Core.MultiStart;
using Solver.Core.Running.Vectors;

namespace Solver.Core.Cities.Estimates;

/// <summary>
/// Estimates the rest of a stretch by the spanning tree of its unvisited customers, under Held–Karp penalties.
/// </summary>
/// <remarks>
/// The estimate from leaving a customer, through the others of a set that holds it, to the end is the set's weight plus
/// the customer's offset. Such a path is a spanning tree of the set plus an exit, on which every customer but the first
/// pays its penalty twice. Trees are grown in whole <i>units</i>, of up to 1,024 to a second. All rounding is
/// downwards, so on legs that are lower bounds, at a scale of 1, the estimate is one too. A scale above 1 is the weight
/// of weighted A*.
/// </remarks>
internal sealed class TreeEstimate
{
    /// <summary>
    /// Trees grown in step with each other, to hide the latency of finding each one's nearest customer.
    /// </summary>
    private const int Interleaved = 4;

    /// <summary>
    /// The distance of a stop that is in the tree, or not in the set. It is below every key if signed, so no edge
    /// lowers it, and above every key if unsigned, so it is never the nearest.
    /// </summary>
    private const int InTree = -1;
    private const int StopBits = 6;

    /// <summary>
    /// By stop and stop: the edge in units less <see cref="_shortestEdge"/>, with the second stop in the low bits. So
    /// the least key also tells where its edge leads. The diagonal is <see cref="InTree"/>.
    /// </summary>
    private readonly int[] _keys = new int[Trip.RowLength * Trip.RowLength];

    /// <summary>By stop: twice its penalty in units, less the <see cref="_shortestEdge"/> that a key lacks.</summary>
    private readonly long[] _refunds = new long[Trip.RowLength];

    /// <summary>By stop: its leg to the end of the stretch, in units.</summary>
    private readonly long[] _exits = new long[Trip.RowLength];

    /// <summary>In units. It is taken off every key, so that none is negative.</summary>
    private readonly long _shortestEdge;
    private readonly double _secondsPerUnit;

    public TreeEstimate(HeldKarp bound, double scale = 1)
    {
        var members = bound.Members;
        var customers = Enumerable.Range(0, members.Length);
        var edges = customers.SelectMany(one => customers.Select(other => bound.Edge(one, other))).ToList();
        var shortest = edges.Min();
        var longest = edges.Max();

        // The units are as fine as lets a key fit 30 bits.
        var unitsPerSecond = Math.Min(1024, (1 << (30 - StopBits)) / (1 + longest - shortest));
        _shortestEdge = (long)Math.Floor(shortest * unitsPerSecond);
        _secondsPerUnit = scale / unitsPerSecond;
        foreach (var (customer, stop) in members.Index())
        {
            foreach (var (other, otherStop) in members.Index())
            {
                var edge = (long)Math.Floor(bound.Edge(customer, other) * unitsPerSecond);
                var key = ((int)(edge - _shortestEdge) << StopBits) | otherStop;
                _keys[(stop * Trip.RowLength) + otherStop] = customer == other ? InTree : key;
            }

            var penalty = bound.Penalties[customer];
            _refunds[stop] = (long)Math.Ceiling(2 * penalty * unitsPerSecond) - _shortestEdge;
            _exits[stop] = (long)Math.Floor(bound.Exit(customer) * unitsPerSecond);
            Offsets[stop] = (int)Math.Floor(scale * (penalty - bound.Shifts[customer]));
        }
    }

    /// <summary>By stop: the seconds to add to a set's weight if the rest of the tour begins there.</summary>
    public int[] Offsets { get; } = new int[Trip.RowLength];

    /// <summary>Weighs sets of customers, all of the same size and not empty, in seconds.</summary>
    public void Weigh(ReadOnlySpan<ulong> sets, Span<int> weights)
    {
        switch (VectorWidth.Widest)
        {
            case 512:
                Weigh<Lanes512, Vector512<int>>(sets, weights);
                break;
            case 256:
                Weigh<Lanes256, Vector256<int>>(sets, weights);
                break;
            default:
                Weigh<Lanes128, Vector128<int>>(sets, weights);
                break;
        }
    }

    /// <summary>The same, on vectors of one width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe void Weigh<TLanes, TVector>(ReadOnlySpan<ulong> sets, Span<int> weights)
        where TLanes : ILanes<TVector>
        where TVector : unmanaged
    {
        var vectors = Trip.RowLength / TLanes.Count;

        // Each tree has a row of distances. One row more leaves room to align them to 64 bytes.
        var memory = stackalloc int[(Interleaved + 1) * Trip.RowLength];
        var distances = (TVector*)(((nint)memory + 63) & -64);
        var newest = stackalloc int[Interleaved];
        var totals = stackalloc long[Interleaved];
        var size = BitOperations.PopCount(sets[0]);
        Debug.Assert(size > 0 && BitOperations.PopCount(sets[^1]) == size, "The trees grow in step.");
        fixed (int* keys = _keys)
        {
            for (var first = 0; first < sets.Length; first += Interleaved)
            {
                var trees = Math.Min(Interleaved, sets.Length - first);
                for (var tree = 0; tree < trees; tree++)
                {
                    var set = sets[first + tree];
                    var distancesOfTree = new Span<int>(distances + (tree * vectors), Trip.RowLength);
                    totals[tree] = BeginTree(set, distancesOfTree);
                    newest[tree] = BitOperations.TrailingZeroCount(set);
                }

                for (var step = 1; step < size; step++)
                {
                    for (var tree = 0; tree < trees; tree++)
                    {
                        var distancesOfTree = distances + (tree * vectors);
                        var edgesOfNewest = (TVector*)keys + (newest[tree] * vectors);
                        var key = Grow<TLanes, TVector>(distancesOfTree, edgesOfNewest);
                        totals[tree] += key >> StopBits;
                        newest[tree] = key & ((1 << StopBits) - 1);
                    }
                }

                for (var tree = 0; tree < trees; tree++)
                {
                    weights[first + tree] = (int)Math.Floor(totals[tree] * _secondsPerUnit);
                }
            }
        }
    }

    /// <summary>
    /// One step of Prim's algorithm, branch-free and four vectors at a time. It lowers the distances by the edges of
    /// the stop that joined last, and gives the key of the nearest stop outside the tree.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe int Grow<TLanes, TVector>(TVector* distances, TVector* edges)
        where TLanes : ILanes<TVector>
        where TVector : unmanaged
    {
        var nearest = TLanes.Fill(InTree);
        for (var index = 0; index < Trip.RowLength / TLanes.Count; index += 4)
        {
            var first = TLanes.Min(distances[index], edges[index]);
            distances[index] = first;
            var second = TLanes.Min(distances[index + 1], edges[index + 1]);
            distances[index + 1] = second;
            var third = TLanes.Min(distances[index + 2], edges[index + 2]);
            distances[index + 2] = third;
            var fourth = TLanes.Min(distances[index + 3], edges[index + 3]);
            distances[index + 3] = fourth;
            var leastOfFour = TLanes.MinUnsigned(TLanes.MinUnsigned(first, second), TLanes.MinUnsigned(third, fourth));
            nearest = TLanes.MinUnsigned(nearest, leastOfFour);
        }

        return TLanes.LeastUnsigned(nearest);
    }

    /// <summary>Begins a tree, and gives all of its weight but the edges, in units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long BeginTree(ulong set, Span<int> distances)
    {
        distances.Fill(InTree);
        var refunds = 0L;
        var cheapestExit = long.MaxValue / 2;
        for (var rest = set; rest != 0; rest &= rest - 1)
        {
            var stop = BitOperations.TrailingZeroCount(rest);
            distances[stop] = int.MaxValue;
            refunds += _refunds[stop];

            // This is a branch-free minimum: the shifted sign keeps the difference only if it is negative.
            var difference = _exits[stop] - cheapestExit;
            cheapestExit += difference & (difference >> 63);
        }

        // The refunds restore the shortest edge once for each customer, and a tree has one edge fewer.
        return cheapestExit - refunds - _shortestEdge;
    }
}
