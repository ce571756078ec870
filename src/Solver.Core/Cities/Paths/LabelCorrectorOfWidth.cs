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
            _dirty = new byte[count + (count / 4) + Block];
            _memory = GC.AllocateUninitializedArray<byte>((_dirty.Length * sizeof(TVector)) + CacheLine, pinned: true);
            _arrivals = (TVector*)(((nint)Unsafe.AsPointer(ref _memory[0]) + CacheLine - 1) & -CacheLine);
        }

        fixed (Corridor.Node* nodes = corridor.Nodes)
        fixed (byte* dirty = _dirty)
        {
            Begin(corridor, departures, nodes, dirty);
            long relaxed = 0;
            var flags = _dirty.AsSpan(0, count);
            for (int first = 0, skip; (skip = flags[first..].IndexOf((byte)1)) >= 0;)
            {
                first += skip;
                var window = Math.Min(corridor.Window, count - first);
                relaxed += Relax(nodes + first, window, _arrivals + first, dirty + first);
                first = Math.Max(0, first - corridor.LongestOffset);
            }

            return relaxed;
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
            phase = TLanes.Subtract(phase, TLanes.Multiply(TLanes.Scale(phase, reciprocal), period));
            phase = TLanes.MinUnsigned(phase, TLanes.Add(phase, period));
            phase = TLanes.MinUnsigned(phase, TLanes.Subtract(phase, period));
        }
        while (!TLanes.AllLessUnsigned(phase, period));

        var wait = TLanes.WhereLess(TLanes.Fill(light.Green - light.Cross), phase, TLanes.Subtract(period, phase));
        return TLanes.Add(TLanes.Add(arrival, TLanes.Fill(light.Cross)), wait);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Begin(Corridor corridor, ReadOnlySpan<Departure> departures, Corridor.Node* nodes, byte* dirty)
    {
        var unreached = TLanes.Fill(int.MaxValue);
        for (TVector* arrival = _arrivals, end = arrival + corridor.Nodes.Length; arrival < end; arrival++)
        {
            *arrival = unreached;
        }

        var times = unreached;
        var left = 0UL;
        foreach (var (source, _) in departures)
        {
            if (!left.Holds(source))
            {
                for (var lane = 0; lane < TLanes.Count; lane++)
                {
                    var departure = departures[lane < departures.Length ? lane : 0];
                    ((int*)&times)[lane] = departure.Time + (departure.Source == source ? 0 : OtherSourcesDelay);
                }

                var node = corridor.Sources[source];
                _arrivals[node] = TLanes.Min(_arrivals[node], times);
                left = left | StopSet.Of(source);
                Offer(
                    nodes + node, TLanes.Add(times, TLanes.Fill(Rules.StreetSeconds)), _arrivals + node, dirty + node);
            }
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
            var pending =
                ~Vector256.Equals(Vector256.Load(dirty + block), Vector256<byte>.Zero).ExtractMostSignificantBits();
            for (relaxed += BitOperations.PopCount(pending); pending != 0; pending &= pending - 1)
            {
                var node = block + BitOperations.TrailingZeroCount(pending);
                dirty[node] = 0;
                var onward = TLanes.Add(Leave(arrivals[node], nodes[node].Light), street);
                Offer(nodes + node, onward, arrivals + node, dirty + node);
            }
        }

        return relaxed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Offer(Corridor.Node* node, TVector onward, TVector* arrivals, byte* dirty)
    {
        Offer(node->First, onward, arrivals, dirty);
        Offer(node->Second, onward, arrivals, dirty);
        Offer(node->Third, onward, arrivals, dirty);
        Offer(node->Fourth, onward, arrivals, dirty);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Offer(nint offset, TVector onward, TVector* arrivals, byte* dirty)
    {
        var known = arrivals[offset];
        var taken = Unsafe.BitCast<bool, byte>(TLanes.AnyLess(onward, known));
        arrivals[offset] = TLanes.Min(onward, known);
        dirty[offset] |= taken;
    }
}
