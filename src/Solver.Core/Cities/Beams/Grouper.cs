using System.Numerics;
using System.Runtime.CompilerServices;
using Solver.Core.Cities.Legs;
using Solver.Core.Running;

namespace Solver.Core.Cities.Beams;

/// <summary>
/// Builds a beam's next layer from its candidates, gathering those that leave the same customers unvisited.
/// </summary>
internal sealed class Grouper
{
    private const int EmptySlot = -1;

    private ulong[] _sets = new ulong[1];

    /// <summary>The sets of the layer before the newest.</summary>
    private ulong[] _parentSets = new ulong[1];

    /// <summary>A hash table with linear probing, from a set to its group. It is at most a third full.</summary>
    private int[] _table = [];

    /// <summary>By candidate: its group in the newest layer.</summary>
    private int[] _groupOf = [];

    /// <summary>By group: how many candidates it has.</summary>
    private int[] _sizes = [];

    /// <summary>By group of the newest layer: the unvisited customers.</summary>
    public ulong[] Sets => _sets;

    /// <summary>Makes the first layer, whose one state is the beginning of a stretch.</summary>
    public void Begin(Stretch stretch, Layer layer)
    {
        layer.Resize(1, 1);
        layer.Stops[0] = (byte)stretch.From;
        layer.Times[0] = stretch.Time;
        layer.GroupOffsets[0] = 0;
        layer.GroupOffsets[1] = 1;
        _sets[0] = stretch.Customers;
    }

    /// <summary>Makes the candidates a layer's states, by a counting sort on their groups.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Build(ReadOnlySpan<Scored<Extension>> candidates, Layer layer)
    {
        var groups = NumberGroups(candidates);
        layer.Resize(candidates.Length, groups);
        var offsets = layer.GroupOffsets;
        var stops = layer.Stops;
        var times = layer.Times;
        var parents = layer.Parents;

        // Each group's size is overwritten with the index of its next free state.
        var nextState = _sizes;
        offsets[0] = 0;
        for (var group = 0; group < layer.Groups; group++)
        {
            offsets[group + 1] = offsets[group] + nextState[group];
            nextState[group] = offsets[group];
        }

        for (var index = 0; index < candidates.Length; index++)
        {
            var extension = candidates[index].Item;
            var state = nextState[_groupOf[index]]++;
            stops[state] = (byte)extension.Stop;
            times[state] = extension.Time;
            parents[state] = extension.Group;
        }
    }

    /// <summary>Gives each distinct set a group and each candidate its group, and returns how many there are.</summary>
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
        table.Fill(EmptySlot);
        var sets = _sets;
        var sizes = _sizes;
        var shift = 64 - int.Log2(slots);
        var groups = 0;
        for (var index = 0; index < candidates.Length; index++)
        {
            var extension = candidates[index].Item;
            var set = _parentSets[extension.Group] & ~(1UL << extension.Stop);
            var slot = (int)((set * Dice.Golden) >> shift);
            while (table[slot] != EmptySlot && sets[table[slot]] != set)
            {
                slot = (slot + 1) & (slots - 1);
            }

            if (table[slot] == EmptySlot)
            {
                sets[groups] = set;
                sizes[groups] = 0;
                table[slot] = groups;
                groups++;
            }

            var group = table[slot];
            _groupOf[index] = group;
            sizes[group]++;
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

        // The two share one word, since a wide beam spends most of its time copying extensions.
        private readonly int _groupAndStop = (group << StopBits) | stop;

        public int Time { get; } = time;

        public int Group => _groupAndStop >> StopBits;

        public int Stop => _groupAndStop & ((1 << StopBits) - 1);
    }
}
