namespace Solver.Core.Legs;

/// <summary>Rows of leg times by stop and departure. Any number of threads may read while one at a time adds.</summary>
internal sealed class RowStore(Trip trip, int seconds)
{
    public const int None = 0;

    private const int PageBits = 6;
    private const int ChunkBits = 10;
    private const int MostChunks = 1 << 16;

    /// <summary>By stop and page of departures, the ids of the rows. Most seconds are never a departure.</summary>
    private readonly int[]?[][] _pages = [.. Enumerable.Range(0, trip.Stops).Select(_ => new int[(seconds >> PageBits) + 1][])];
    private readonly int[]?[] _chunks = new int[MostChunks][];
    private readonly int _stride = trip.Stops;
    private readonly int _startTime = trip.StartTime;
    private int _lastId = None;

    public long Bytes { get; private set; } = (8L * MostChunks) + (8L * trip.Stops * (seconds >> PageBits));

    /// <summary>The id of a departure's row, or <see cref="None"/>.</summary>
    public int Find(int stop, int time)
    {
        time -= _startTime;
        return _pages[stop][time >> PageBits] is { } page ? Volatile.Read(ref page[time & ((1 << PageBits) - 1)]) : None;
    }

    /// <summary>A row, followed by whatever fills it up to <see cref="Trip.RowLength"/>.</summary>
    public Span<int> Row(int id) => _chunks[id >> ChunkBits].AsSpan((id & ((1 << ChunkBits) - 1)) * _stride, Trip.RowLength);

    public void Add(int stop, int time, ReadOnlySpan<int> row)
    {
        time -= _startTime;
        lock (_chunks)
        {
            var id = ++_lastId;
            _chunks[id >> ChunkBits] ??= Allocate((_stride << ChunkBits) + Trip.RowLength);
            row[.._stride].CopyTo(Row(id));
            var page = _pages[stop][time >> PageBits] ??= Allocate(1 << PageBits);
            Volatile.Write(ref page[time & ((1 << PageBits) - 1)], id);
        }
    }

    private int[] Allocate(int length)
    {
        Bytes += (4L * length) + 24;
        return new int[length];
    }
}
