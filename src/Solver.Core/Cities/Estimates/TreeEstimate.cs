using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using Solver.Core.MultiStart;
using Solver.Core.Running.Vectors;

namespace Solver.Core.Cities.Estimates;

/// <summary>
/// Estimates the rest of a stretch by the spanning tree of its unvisited customers, under Held–Karp penalties.
/// </summary>
/// <remarks>
/// From leaving a customer, through the others of a set that holds it, to the end takes the set's weight plus the
/// customer's offset: such a path is a spanning tree of the set plus an exit, on which every customer but the first
/// pays its penalty twice. All rounding is downwards, so on legs that are lower bounds, at a scale of 1, the estimate
/// is one too. A scale above 1 is the weight of weighted A*.
/// </remarks>
internal sealed class TreeEstimate
{
    /// <summary>
    /// Trees grown in step with each other, to hide the latency of finding each one's nearest customer.
    /// </summary>
    private const int Interleaved = 4;
    private const int Done = -1;
    private const int StopBits = 6;

    /// <summary>Edges in units, above the stop that they lead to. The diagonal is <see cref="Done"/>.</summary>
    private readonly int[] _keys = new int[Trip.RowLength * Trip.RowLength];
    private readonly long[] _refunds = new long[Trip.RowLength];
    private readonly long[] _exits = new long[Trip.RowLength];
    private readonly long _floor;
    private readonly double _secondsPerUnit;

    public TreeEstimate(HeldKarp bound, double scale = 1)
    {
        var members = bound.Members;
        var edges = members.Index().SelectMany(a => members.Index().Select(b => bound.Edge(a.Index, b.Index))).ToList();
        var unitsPerSecond = Math.Min(1024, (1 << (30 - StopBits)) / (1 + edges.Max() - edges.Min()));
        _floor = (long)Math.Floor(edges.Min() * unitsPerSecond);
        _secondsPerUnit = scale / unitsPerSecond;
        foreach (var (a, stop) in members.Index())
        {
            foreach (var (b, other) in members.Index())
            {
                var units = (int)((long)Math.Floor(bound.Edge(a, b) * unitsPerSecond) - _floor);
                _keys[(stop * Trip.RowLength) + other] = a == b ? Done : (units << StopBits) | other;
            }

            _refunds[stop] = (long)Math.Ceiling(2 * bound.Penalties[a] * unitsPerSecond) - _floor;
            _exits[stop] = (long)Math.Floor(bound.Exit(a) * unitsPerSecond);
            Offsets[stop] = (int)Math.Floor(scale * (bound.Penalties[a] - bound.Shifts[a]));
        }
    }

    /// <summary>Seconds by stop.</summary>
    public int[] Offsets { get; } = new int[Trip.RowLength];

    /// <summary>Weighs sets of customers, all of the same size and not empty, in seconds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe void Weigh<TLanes, TVector>(ReadOnlySpan<ulong> sets, Span<int> weights)
        where TLanes : ILanes<TVector>
        where TVector : unmanaged
    {
        var vectors = Trip.RowLength / TLanes.Count;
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
                    totals[tree] =
                        Plant(sets[first + tree], new Span<int>(distances + (tree * vectors), Trip.RowLength));
                    newest[tree] = BitOperations.TrailingZeroCount(sets[first + tree]);
                }

                for (var step = 1; step < size; step++)
                {
                    for (var tree = 0; tree < trees; tree++)
                    {
                        var key = Grow<TLanes, TVector>(
                            distances + (tree * vectors), (TVector*)keys + (newest[tree] * vectors));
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

    /// <summary>One step of Prim's algorithm. Done is the least signed value and the greatest unsigned one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe int Grow<TLanes, TVector>(TVector* distances, TVector* edges)
        where TLanes : ILanes<TVector>
        where TVector : unmanaged
    {
        var nearest = TLanes.Fill(Done);
        for (var index = 0; index < Trip.RowLength / TLanes.Count; index += 4)
        {
            var a = distances[index] = TLanes.Min(distances[index], edges[index]);
            var b = distances[index + 1] = TLanes.Min(distances[index + 1], edges[index + 1]);
            var c = distances[index + 2] = TLanes.Min(distances[index + 2], edges[index + 2]);
            var d = distances[index + 3] = TLanes.Min(distances[index + 3], edges[index + 3]);
            nearest =
                TLanes.MinUnsigned(nearest, TLanes.MinUnsigned(TLanes.MinUnsigned(a, b), TLanes.MinUnsigned(c, d)));
        }

        return TLanes.LeastUnsigned(nearest);
    }

    /// <summary>Begins a tree, and gives all of its weight but the edges, in units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Plant(ulong set, Span<int> distances)
    {
        distances.Fill(Done);
        var refunds = 0L;
        var exit = long.MaxValue / 2;
        for (; set != 0; set &= set - 1)
        {
            var stop = BitOperations.TrailingZeroCount(set);
            distances[stop] = int.MaxValue;
            refunds += _refunds[stop];
            exit += (_exits[stop] - exit) & ((_exits[stop] - exit) >> 63);
        }

        return exit - refunds - _floor;
    }
}
