using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Solver.Core.Cities.Legs;
using Solver.Core.Running.Vectors;

namespace Solver.Core.Cities.Paths;

/// <summary>The <see cref="LabelCorrector"/> for one vector width.</summary>
/// <remarks>
/// A node whose arrival fell in any lane is dirty, and the window that begins at the first dirty node is relaxed next.
/// That ends exactly when nothing can improve, and keeps the work within the cache.
/// </remarks>
internal sealed unsafe class LabelCorrector<TLanes, TVector> : LabelCorrector
    where TLanes : ILanes<TVector>
    where TVector : unmanaged
{
    /// <summary>The nodes whose dirty flags are read at once.</summary>
    private const int Block = 32;
    private const int CacheLine = 64;

    /// <summary>
    /// A vector has a time in every lane, so each lane also leaves the other lanes' sources, but this much later. That
    /// is longer than any walk within a group, so those robots are overtaken by the real one.
    /// </summary>
    private const int OtherSourcesDelay = 100_000_000;

    // Pinned, so that _arrivals stays valid and aligned.
    private byte[] _memory = [];
    private TVector* _arrivals;
    private byte[] _dirty = [];

    public override int Lanes => TLanes.Count;

    public override int ArrivalAt(int node, int lane) => ((int*)(_arrivals + node))[lane];

    public override long Run(Corridor corridor, ReadOnlySpan<Departure> departures)
    {
        Debug.Assert(departures.Length >= 1 && departures.Length <= Lanes, "Each departure needs a lane.");
        var count = corridor.Nodes.Length;
        if (_dirty.Length < count + Block)
        {
            MakeRoom(count);
        }

        fixed (Corridor.Node* nodes = corridor.Nodes)
        fixed (byte* dirty = _dirty)
        {
            Begin(corridor, departures, nodes, dirty);
            long relaxed = 0;
            var flags = _dirty.AsSpan(0, count);
            var first = 0;
            while (true)
            {
                var cleanNodes = flags[first..].IndexOf((byte)1);
                if (cleanNodes < 0)
                {
                    return relaxed;
                }

                first += cleanNodes;
                var window = Math.Min(corridor.Window, count - first);
                relaxed += Relax(nodes + first, window, _arrivals + first, dirty + first);

                // The window may have made earlier nodes dirty, but only its neighbours.
                first = Math.Max(0, first - corridor.LongestOffset);
            }
        }
    }

    /// <summary>Lane by lane, <see cref="Light.Leave"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TVector Leave(TVector arrival, Light light)
    {
        var period = TLanes.Fill(light.Period);
        var reciprocal = 1f / light.Period;
        var phase = arrival;
        do
        {
            // A float quotient is off by at most one below 2^22 periods, which the two corrections mend. Beyond that
            // the remainder is still small, and a second iteration is exact.
            var quotient = TLanes.Scale(phase, reciprocal);
            phase = TLanes.Subtract(phase, TLanes.Multiply(quotient, period));
            phase = TLanes.MinUnsigned(phase, TLanes.Add(phase, period));
            phase = TLanes.MinUnsigned(phase, TLanes.Subtract(phase, period));
        }
        while (!TLanes.AllLessUnsigned(phase, period));

        // This is branch-free: the lanes that are too late to cross on green wait for the rest of the period.
        var latestStart = TLanes.Fill(light.Green - light.Cross);
        var wait = TLanes.WhereLess(latestStart, phase, TLanes.Subtract(period, phase));
        var leaveWithoutWait = TLanes.Add(arrival, TLanes.Fill(light.Cross));
        return TLanes.Add(leaveWithoutWait, wait);
    }

    /// <summary>Allocates flags and aligned arrivals for some nodes, with a quarter and a block to spare.</summary>
    private void MakeRoom(int nodes)
    {
        var capacity = nodes + (nodes / 4) + Block;
        _dirty = new byte[capacity];
        _memory = GC.AllocateUninitializedArray<byte>((capacity * sizeof(TVector)) + CacheLine, pinned: true);
        var address = (nint)Unsafe.AsPointer(ref _memory[0]);
        _arrivals = (TVector*)((address + CacheLine - 1) & -CacheLine);
    }

    /// <summary>Marks every node as unreached, and sends the departures from their sources to the neighbours.</summary>

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Begin(Corridor corridor, ReadOnlySpan<Departure> departures, Corridor.Node* nodes, byte* dirty)
    {
        var unreached = TLanes.Fill(int.MaxValue);
        var end = _arrivals + corridor.Nodes.Length;
        for (var arrival = _arrivals; arrival < end; arrival++)
        {
            *arrival = unreached;
        }

        var times = unreached;
        var sourcesDone = 0UL;
        foreach (var (source, _) in departures)
        {
            if (sourcesDone.Holds(source))
            {
                continue;
            }

            sourcesDone |= StopSet.Of(source);
            for (var lane = 0; lane < TLanes.Count; lane++)
            {
                // Spare lanes repeat the first departure.
                var departure = departures[lane < departures.Length ? lane : 0];
                var delay = departure.Source == source ? 0 : OtherSourcesDelay;
                ((int*)&times)[lane] = departure.Time + delay;
            }

            var node = corridor.Sources[source];
            _arrivals[node] = TLanes.Min(_arrivals[node], times);
            var onward = TLanes.Add(times, TLanes.Fill(Rules.StreetSeconds));
            Offer(nodes + node, onward, _arrivals + node, dirty + node);
        }
    }

    /// <summary>
    /// Relaxes the dirty ones among <paramref name="count"/> nodes, in order, and gives their number.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Relax(Corridor.Node* nodes, nint count, TVector* arrivals, byte* dirty)
    {
        var street = TLanes.Fill(Rules.StreetSeconds);
        var relaxed = 0;
        for (nint block = 0; block < count; block += Block)
        {
            var isClean = Vector256.Equals(Vector256.Load(dirty + block), Vector256<byte>.Zero);
            var dirtyBits = ~isClean.ExtractMostSignificantBits();
            relaxed += BitOperations.PopCount(dirtyBits);
            for (var pending = dirtyBits; pending != 0; pending &= pending - 1)
            {
                var node = block + BitOperations.TrailingZeroCount(pending);
                dirty[node] = 0;
                var onward = TLanes.Add(Leave(arrivals[node], nodes[node].Light), street);
                Offer(nodes + node, onward, arrivals + node, dirty + node);
            }
        }

        return relaxed;
    }

    /// <summary>Offers an arrival to a node's neighbours. The pointers are to that node's own entries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Offer(Corridor.Node* node, TVector onward, TVector* arrivals, byte* dirty)
    {
        Offer(node->First, onward, arrivals, dirty);
        Offer(node->Second, onward, arrivals, dirty);
        Offer(node->Third, onward, arrivals, dirty);
        Offer(node->Fourth, onward, arrivals, dirty);
    }

    /// <summary>
    /// This is branch-free. A missing neighbour has the offset 0, and the node's own arrival is never improved on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Offer(nint offset, TVector onward, TVector* arrivals, byte* dirty)
    {
        var known = arrivals[offset];
        var isImproved = Unsafe.BitCast<bool, byte>(TLanes.AnyLess(onward, known));
        arrivals[offset] = TLanes.Min(onward, known);
        dirty[offset] |= isImproved;
    }
}
