using System.Runtime.InteropServices;

namespace Solver.Core.Cities.Legs;

/// <summary>
/// One thread's view of a <see cref="RowTable"/>: it finds rows, and fills in those that are missing.
/// </summary>
internal sealed class RowReader(RowTable table, LegTimer timer, long tableBytes) : ILegRows
{
    private readonly List<long> _missing = [];
    private readonly List<int> _departures = [];
    private RowStore _store = table.StoreWithin(tableBytes);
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
            if ((ids[index] = store.Find(stops[index], times[index])) == RowStore.None)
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

            // Another thread may have added the row since it was missed.
            if ((_departures.Count == 0 || _departures[^1] != time) && _store.Find(stop, time) == RowStore.None)
            {
                _departures.Add(time);
            }

            if (index + 1 == _missing.Count || _missing[index + 1] >> 32 != stop)
            {
                table.Fill(_store, stop, CollectionsMarshal.AsSpan(_departures), timer);
                _departures.Clear();
            }
        }
    }
}
