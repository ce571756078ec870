using System.Runtime.InteropServices;

namespace Solver.Core.Cities.Legs;

/// <summary>
/// One thread's view of a <see cref="RowTable"/>: it finds rows, and fills in those that are missing.
/// </summary>
internal sealed class RowReader(RowTable table, LegTimer timer, long tableBytes) : ILegRows
{
    /// <summary>The departures without a row, each with its stop above its time, so that they sort by both.</summary>
    private readonly List<long> _missing = [];

    /// <summary>The missing departures from one stop, which are timed as one batch.</summary>
    private readonly List<int> _departures = [];
    private RowStore _store = table.StoreWithin(tableBytes);

    /// <summary>By index in the last <see cref="Prepare"/>: the row's id, if the store had it by then.</summary>
    private int[] _ids = [];

    public void Prepare(ReadOnlySpan<byte> stops, ReadOnlySpan<int> times)
    {
        _store = table.StoreWithin(tableBytes);
        if (_ids.Length < stops.Length)
        {
            _ids = new int[2 * stops.Length];
        }

        var store = _store;
        var ids = _ids;
        _missing.Clear();
        for (var index = 0; index < stops.Length; index++)
        {
            var id = store.Find(stops[index], times[index]);
            ids[index] = id;
            if (id == RowStore.None)
            {
                _missing.Add(((long)stops[index] << 32) | (uint)times[index]);
            }
        }

        _missing.Sort();
        FillMissing();
    }

    public ReadOnlySpan<int> Row(int index, int stop, int time) =>
        _store.Row(_ids[index] == RowStore.None ? _store.Find(stop, time) : _ids[index]);

    private void FillMissing()
    {
        for (var index = 0; index < _missing.Count; index++)
        {
            var stop = (int)(_missing[index] >> 32);
            var time = (int)_missing[index];
            var isRepeated = _departures.Count > 0 && _departures[^1] == time;

            // Another thread may have added the row since it was missed.
            if (!isRepeated && _store.Find(stop, time) == RowStore.None)
            {
                _departures.Add(time);
            }

            var isLastOfStop = index + 1 == _missing.Count || _missing[index + 1] >> 32 != stop;
            if (isLastOfStop)
            {
                table.Fill(_store, stop, CollectionsMarshal.AsSpan(_departures), timer);
                _departures.Clear();
            }
        }
    }
}
