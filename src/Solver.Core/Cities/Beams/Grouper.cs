using System.Numerics;
using System.Runtime.CompilerServices;
using Solver.Core.Cities.Legs;

namespace Solver.Core.Cities.Beams;

/// <summary>
/// Builds a beam's next layer from its candidates, gathering those that leave the same customers unvisited.
/// </summary>
internal sealed class Grouper
{
    private ulong[] _sets = new ulong[1];
    private ulong[] _parentSets = new ulong[1];
    private int[] _table = [];
    private int[] _groupOf = [];
    private int[] _sizes = [];

    /// <summary>By group of the newest layer: the unvisited customers.</summary>
    public ulong[] Sets => _sets;

    public void Begin(Stretch stretch, Layer layer)
    {
        layer.Resize(1, 1);
        layer.Stops[0] = (byte)stretch.From;
        layer.Times[0] = stretch.Time;
        layer.GroupOffsets[0] = 0;
        layer.GroupOffsets[1] = 1;
        _sets[0] = stretch.Customers;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Build(ReadOnlySpan<Scored<Extension>> candidates, Layer layer)
    {
        layer.Resize(candidates.Length, NumberGroups(candidates));
        var offsets = layer.GroupOffsets;
        var stops = layer.Stops;
        var times = layer.Times;
        var parents = layer.Parents;
        var free = _sizes;
        offsets[0] = 0;
        for (var group = 0; group < layer.Groups; group++)
        {
            offsets[group + 1] = offsets[group] + free[group];
            free[group] = offsets[group];
        }

        for (var index = 0; index < candidates.Length; index++)
        {
            var extension = candidates[index].Item;
            var state = free[_groupOf[index]]++;
            stops[state] = (byte)extension.Stop;
            times[state] = extension.Time;
            parents[state] = extension.Group;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int NumberGroups(ReadOnlySpan<Scored<Extension>> candidates)
    {
        (_sets, _parentSets) = (_parentSets, _sets);
        var slots = (int)BitOperations.RoundUpToPowerOf2((uint)(3 * candidates.Length) + 2);
        Grow(ref _table, slots);
        Grow(ref _sets, slots / 3);
        Grow(ref _groupOf, slots / 3);
        Grow(ref _sizes, slots / 3);
        var table = _table.AsSpan(0, slots);
        table.Fill(-1);
        var sets = _sets;
        var sizes = _sizes;
        var shift = 64 - int.Log2(slots);
        var groups = 0;
        for (var index = 0; index < candidates.Length; index++)
        {
            var extension = candidates[index].Item;
            var set = _parentSets[extension.Group] & ~(1UL << extension.Stop);
            var slot = (int)((set * 0x9E3779B97F4A7C15) >> shift);
            while (table[slot] >= 0 && sets[table[slot]] != set)
            {
                slot = (slot + 1) & (slots - 1);
            }

            if (table[slot] < 0)
            {
                sets[groups] = set;
                sizes[groups] = 0;
                table[slot] = groups++;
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

    /// <summary>A partial tour that goes on from a group of the layer before to a stop, where it has a time.</summary>
    internal readonly struct Extension(int time, int group, int stop)
    {
        private const int StopBits = 6;

        // One word for both, since a wide beam's speed is that of moving these.
        private readonly int _groupAndStop = (group << StopBits) | stop;

        public int Time { get; } = time;

        public int Group => _groupAndStop >> StopBits;

        public int Stop => _groupAndStop & ((1 << StopBits) - 1);
    }
}
