using System.Runtime.InteropServices;

namespace Solver.Core.Legs;

/// <summary>One thread's view of a <see cref="RowTable"/>: it finds rows, and fills in those that are missing.</summary>
internal sealed class RowReader(RowTable table, LegTools tools, long tableBytes) : ILegRows
{
    private readonly List<long> _missing = [];
    private RowStore _store = table.StoreWithin(tableBytes);
    private int[] _ids = [];

    public void Prepare(ReadOnlySpan<byte> stops, ReadOnlySpan<int> times)
    {
        _store = table.StoreWithin(tableBytes);
        if (_ids.Length < stops.Length)
        {
            _ids = new int[2 * stops.Length];
        }

        var (store, ids) = (_store, _ids);
        _missing.Clear();
        for (var index = 0; index < stops.Length; index++)
        {
            if ((ids[index] = store.Find(stops[index], times[index])) == RowStore.None)
            {
                _missing.Add(((long)stops[index] << 32) | (uint)times[index]);
            }
        }

        _missing.Sort();
        FillMissing(CollectionsMarshal.AsSpan(_missing));
    }

    public ReadOnlySpan<int> Row(int index, int stop, int time) =>
        _store.Row(_ids[index] == RowStore.None ? _store.Find(stop, time) : _ids[index]);

    private void FillMissing(ReadOnlySpan<long> missing)
    {
        Span<int> batch = stackalloc int[tools.Sweeper.Lanes];
        var count = 0;
        for (var index = 0; index < missing.Length; index++)
        {
            var (stop, time) = ((int)(missing[index] >> 32), (int)missing[index]);

            // Another thread may have added the row since it was missed.
            if ((count == 0 || batch[count - 1] != time) && _store.Find(stop, time) == RowStore.None)
            {
                batch[count++] = time;
            }

            var isLastOfStop = index + 1 == missing.Length || missing[index + 1] >> 32 != stop;
            if (count == batch.Length || (count > 0 && isLastOfStop))
            {
                table.Fill(_store, stop, batch[..count], tools);
                count = 0;
            }
        }
    }
}
