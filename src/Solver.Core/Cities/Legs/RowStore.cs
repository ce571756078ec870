using Solver.Core.MultiStart;
using Solver.Core.Running;

namespace Solver.Core.Cities.Legs;

/// <summary>Rows of leg times by stop and departure. Any number of threads may read while one at a time adds.</summary>
/// <param name="stops">The trip's number of stops.</param>
internal sealed class RowStore(int stops)
{
    public const int None = 0;

    private const int IdBits = 26;
    private const int IdMask = (1 << IdBits) - 1;

    /// <summary>Rows are stored in chunks of 2^10, so that a row never moves when the store grows.</summary>
    private const int ChunkBits = 10;
    private const int ChunkMask = (1 << ChunkBits) - 1;

    private readonly Lock _adding = new();

    /// <summary>
    /// A hash table with linear probing, at most a third full. A departure and its row's id share one word, so a reader
    /// never sees half an entry.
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
        return entry >> IdBits == key ? (int)(entry & IdMask) : None;
    }

    /// <summary>A row, followed by whatever fills it up to <see cref="Trip.RowLength"/>.</summary>
    public Span<int> Row(int id) => _chunks[id >> ChunkBits].AsSpan((id & ChunkMask) * stops, Trip.RowLength);

    public void Add(int stop, int time, ReadOnlySpan<int> row)
    {
        lock (_adding)
        {
            _lastId++;
            var id = _lastId;
            if (id >> ChunkBits == _chunks.Length)
            {
                // The padding lets the chunk's last row be read at its full length.
                var chunk = new int[(stops << ChunkBits) + Trip.RowLength];
                Volatile.Write(ref _chunks, [.. _chunks, chunk]);
            }

            if (3 * id > _slots.Length)
            {
                Grow();
            }

            // The entry is published last, so that a reader who finds it also sees its row.
            row[..stops].CopyTo(Row(id));
            var key = Key(stop, time);
            var entry = (key << IdBits) + id;
            Volatile.Write(ref _slots[SlotOf(_slots, key)], entry);
        }
    }

    private static long Key(int stop, int time) => ((long)time * Trip.RowLength) + stop;

    /// <summary>The slot that holds a key, or the empty one where it would go.</summary>
    private static int SlotOf(long[] slots, long key)
    {
        var hash = (int)(((ulong)key * Dice.Golden) >> 33);
        var slot = hash & (slots.Length - 1);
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
