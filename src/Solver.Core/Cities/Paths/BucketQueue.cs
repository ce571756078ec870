using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Solver.Core.Cities.Paths;

/// <summary>A priority queue of crossings on a ring of one-second buckets, as in Dial's algorithm.</summary>
/// <remarks>
/// Times in the queue must lie within <see cref="RingSeconds"/> of the earliest, which never decreases.
/// </remarks>
internal sealed class BucketQueue
{
    /// <summary>More than the longest step: a street, a wait of 1,999 s and a crossing of 1,000 s.</summary>
    private const int RingSeconds = 4096;
    private const int None = -1;

    /// <summary>By bucket: the first entry of its list.</summary>
    private readonly int[] _heads = new int[RingSeconds];

    /// <summary>A bit for each bucket that is not empty.</summary>
    private readonly ulong[] _occupied = new ulong[RingSeconds / 64];

    /// <summary>The entries of all buckets' singly linked lists, and of the list of free ones.</summary>
    private (int Place, int Next)[] _entries = new (int, int)[1024];
    private int _usedEntries;

    /// <summary>The first entry of the free list.</summary>
    private int _firstFree;
    private int _now;

    public BucketQueue() => Array.Fill(_heads, None);

    public int Count { get; private set; }

    public void Reset(int now)
    {
        if (Count > 0)
        {
            Array.Fill(_heads, None);
            Array.Clear(_occupied);
        }

        Count = 0;
        _usedEntries = 0;
        _firstFree = None;
        _now = now;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(int place, int time)
    {
        Debug.Assert(time >= _now && time - _now < RingSeconds, "A time outside the ring would come out too soon.");
        var index = _firstFree;
        if (index == None)
        {
            index = NewEntry();
        }
        else
        {
            _firstFree = _entries[index].Next;
        }

        var bucket = time & (RingSeconds - 1);
        _entries[index] = (place, _heads[bucket]);
        _heads[bucket] = index;
        _occupied[bucket >> 6] |= 1UL << bucket;
        Count++;
    }

    /// <summary>
    /// Takes out, in order, all that is due within <paramref name="seconds"/> of the earliest entry. The queue must
    /// not be empty, and <paramref name="due"/> must have room for <see cref="Count"/> entries.
    /// </summary>
    /// <returns>How many entries were taken.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int PopWindow(int seconds, Span<(int Place, int Time)> due)
    {
        Debug.Assert(Count > 0 && due.Length >= Count, "There is something to take, and room for it.");
        var entries = _entries;
        var free = _firstFree;
        var taken = 0;
        var time = NextOccupied(_now);
        var end = time + seconds;
        while (time < end)
        {
            var bucket = time & (RingSeconds - 1);
            var index = _heads[bucket];
            while (index != None)
            {
                // Each entry that is taken moves to the front of the free list.
                ref var entry = ref entries[index];
                due[taken++] = (entry.Place, time);
                var next = entry.Next;
                entry.Next = free;
                free = index;
                index = next;
            }

            _heads[bucket] = None;
            _occupied[bucket >> 6] &= ~(1UL << bucket);
            _now = time;
            if (taken == Count)
            {
                break;
            }

            time = NextOccupied(time);
        }

        _firstFree = free;
        Count -= taken;
        return taken;
    }

    /// <summary>The first time, from a given one on, whose bucket is not empty. There must be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextOccupied(int time)
    {
        while (true)
        {
            // A shift counts modulo 64, so this drops the word's bits for earlier times.
            var bucket = time & (RingSeconds - 1);
            var ahead = _occupied[bucket >> 6] >> time;
            if (ahead != 0)
            {
                return time + BitOperations.TrailingZeroCount(ahead);
            }

            // The search goes on at the first second of the next word.
            time = (time | 63) + 1;
        }
    }

    private int NewEntry()
    {
        if (_usedEntries == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * _usedEntries);
        }

        return _usedEntries++;
    }
}
