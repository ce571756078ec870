using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Legs;

/// <summary>Rows of leg times by stop and departure. Any number of threads may read while one at a time adds.</summary>
/// <param name="stops">The trip's number of stops.</param>
internal sealed class RowStore(int stops)
{
    public const int None = 0;

    private const int IdBits = 26;
    private const int ChunkBits = 10;

    private readonly Lock _adding = new();

    /// <summary>
    /// Open addressing. A departure and its row's id share one word, so a reader never sees half an entry.
    /// </summary>
    private long[] _slots = new long[1 << 10];
    private int[][] _chunks = [];
    private int _lastId = None;

    public long Bytes => (8L * _slots.Length) + ((4L * stops * _chunks.Length) << ChunkBits);

    /// <summary>The id of a departure's row, or <see cref="None"/>.</summary>
    public int Find(int stop, int time)
    {
        var slots = Volatile.Read(ref _slots);
        var key = Key(stop, time);

        // An empty slot may have just been taken by another departure.
        var entry = Volatile.Read(ref slots[SlotOf(slots, key)]);
        return entry >> IdBits == key ? (int)(entry & ((1 << IdBits) - 1)) : None;
    }

    /// <summary>A row, followed by whatever fills it up to <see cref="Trip.RowLength"/>.</summary>
    public Span<int> Row(int id) =>
        _chunks[id >> ChunkBits].AsSpan((id & ((1 << ChunkBits) - 1)) * stops, Trip.RowLength);

    public void Add(int stop, int time, ReadOnlySpan<int> row)
    {
        lock (_adding)
        {
            var id = ++_lastId;
            if (id >> ChunkBits == _chunks.Length)
            {
                Volatile.Write(ref _chunks, [.. _chunks, new int[(stops << ChunkBits) + Trip.RowLength]]);
            }

            if (3 * id > _slots.Length)
            {
                Grow();
            }

            row[..stops].CopyTo(Row(id));
            Volatile.Write(ref _slots[SlotOf(_slots, Key(stop, time))], (Key(stop, time) << IdBits) + id);
        }
    }

    private static long Key(int stop, int time) => ((long)time * Trip.RowLength) + stop;

    /// <summary>The slot that holds a key, or the empty one where it would go.</summary>
    private static int SlotOf(long[] slots, long key)
    {
        var slot = (int)(((ulong)key * 0x9E3779B97F4A7C15) >> 33) & (slots.Length - 1);
        while (slots[slot] != 0 && slots[slot] >> IdBits != key)
        {
            slot = (slot + 1) & (slots.Length - 1);
        }

        return slot;
    }

    private void Grow()
    {
        var slots = new long[2 * _slots.Length];
        foreach (var entry in _slots.Where(entry => entry != 0))
        {
            slots[SlotOf(slots, entry >> IdBits)] = entry;
        }

        Volatile.Write(ref _slots, slots);
    }
}
