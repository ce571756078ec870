using System.Numerics;
using System.Runtime.CompilerServices;

namespace Solver.Core.Orders.Beams;

/// <summary>
/// Builds a beam's next layer from its candidates, gathering those that leave the same customers waiting.
/// </summary>
internal sealed class Grouper
{
    private const int StopBits = 6;

    private ulong[] _sets = new ulong[1];
    private ulong[] _parentSets = new ulong[1];
    private int[] _table = [];
    private int[] _groupOf = [];
    private int[] _sizes = [];

    /// <summary>By group of the newest layer: the customers that still wait.</summary>
    public ulong[] Sets => _sets;

    /// <summary>The <see cref="Shortlist.Candidate.Link"/> for going from a group to a stop.</summary>
    public static int Link(int group, int stop) => (group << StopBits) | stop;

    public void Begin(Stretch stretch, Layer layer)
    {
        layer.Resize(1, 1);
        (layer.Stops[0], layer.Times[0], layer.GroupStarts[0], layer.GroupStarts[1]) =
            ((byte)stretch.From, stretch.Time, 0, 1);
        _sets[0] = stretch.Customers;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Build(ReadOnlySpan<Shortlist.Candidate> candidates, Layer layer)
    {
        layer.Resize(candidates.Length, NumberGroups(candidates));
        var (starts, stops, times, parents, free) =
            (layer.GroupStarts, layer.Stops, layer.Times, layer.Parents, _sizes);
        starts[0] = 0;
        for (var group = 0; group < layer.Groups; group++)
        {
            starts[group + 1] = starts[group] + free[group];
            free[group] = starts[group];
        }

        for (var index = 0; index < candidates.Length; index++)
        {
            var (_, time, link) = candidates[index];
            var state = free[_groupOf[index]]++;
            (stops[state], times[state], parents[state]) =
                ((byte)(link & ((1 << StopBits) - 1)), time, link >> StopBits);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int NumberGroups(ReadOnlySpan<Shortlist.Candidate> candidates)
    {
        (_sets, _parentSets) = (_parentSets, _sets);
        var slots = (int)BitOperations.RoundUpToPowerOf2((uint)(3 * candidates.Length) + 2);
        Grow(ref _table, slots);
        Grow(ref _sets, slots / 3);
        Grow(ref _groupOf, slots / 3);
        Grow(ref _sizes, slots / 3);
        var table = _table.AsSpan(0, slots);
        table.Fill(-1);
        var (sets, sizes, shift, groups) = (_sets, _sizes, 64 - int.Log2(slots), 0);
        for (var index = 0; index < candidates.Length; index++)
        {
            // Shifting by the link shifts by its low six bits: the stop.
            var set = _parentSets[candidates[index].Link >> StopBits] & ~(1UL << candidates[index].Link);
            var slot = (int)((set * 0x9E3779B97F4A7C15) >> shift);
            while (table[slot] >= 0 && sets[table[slot]] != set)
            {
                slot = (slot + 1) & (slots - 1);
            }

            if (table[slot] < 0)
            {
                (sets[groups], sizes[groups], table[slot]) = (set, 0, groups++);
            }

            sizes[_groupOf[index] = table[slot]]++;
        }

        return groups;
    }

    private static void Grow<T>(ref T[] array, int length)
    {
        if (array.Length < length)
        {
            array = GC.AllocateUninitializedArray<T>(length);
        }
    }
}
