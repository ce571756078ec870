using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Solver.Core.Cities.Paths;

/// <summary>A priority queue of crossings on a ring of one-second buckets.</summary>
/// <remarks>
/// Times in the queue must lie within <see cref="RingSeconds"/> of the earliest, which never decreases.
/// </remarks>
internal sealed class BucketQueue
{
    /// <summary>More than the longest step: a street, a wait of 1,999 s and a crossing of 1,000 s.</summary>
    private const int RingSeconds = 4096;
    private const int None = -1;

    private readonly int[] _heads = new int[RingSeconds];
    private readonly ulong[] _occupied = new ulong[RingSeconds / 64];
    private (int Place, int Next)[] _links = new (int, int)[1024];
    private int _usedLinks;
    private int _freeLinks;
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
        _usedLinks = 0;
        _freeLinks = None;
        _now = now;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(int place, int time)
    {
        Debug.Assert(time >= _now && time - _now < RingSeconds, "A time outside the ring would come out too soon.");
        var link = _freeLinks;
        if (link == None)
        {
            link = NewLink();
        }
        else
        {
            _freeLinks = _links[link].Next;
        }

        var bucket = time & (RingSeconds - 1);
        _links[link] = (place, _heads[bucket]);
        _heads[bucket] = link;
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
        var links = _links;
        var free = _freeLinks;
        var taken = 0;
        var time = NextOccupied(_now);
        for (var end = time + seconds; time < end; time = taken == Count ? end : NextOccupied(time))
        {
            var bucket = time & (RingSeconds - 1);
            for (var link = _heads[bucket]; link != None;)
            {
                ref var entry = ref links[link];
                due[taken++] = (entry.Place, time);
                (link, entry.Next, free) = (entry.Next, free, link);
            }

            _heads[bucket] = None;
            _occupied[bucket >> 6] &= ~(1UL << bucket);
            _now = time;
        }

        _freeLinks = free;
        Count -= taken;
        return taken;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextOccupied(int time)
    {
        ulong ahead;
        while ((ahead = _occupied[(time & (RingSeconds - 1)) >> 6] >> time) == 0)
        {
            time = (time | 63) + 1;
        }

        return time + BitOperations.TrailingZeroCount(ahead);
    }

    private int NewLink()
    {
        if (_usedLinks == _links.Length)
        {
            Array.Resize(ref _links, 2 * _usedLinks);
        }

        return _usedLinks++;
    }
}
