namespace Solver.Core.Cities.Legs;

/// <summary>
/// The legs from a departure to all stops at once, worked out on demand and remembered for all threads.
/// </summary>
/// <remarks>
/// Partial tours that wait for the same moment leave together, so a trip often has only some thousand departures.
/// </remarks>
/// <param name="stops">The trip's number of stops.</param>
internal abstract class RowTable(int stops)
{
    private RowStore _store = new(stops);

    public virtual long Bytes => _store.Bytes;

    /// <summary>
    /// The store, emptied if it has outgrown a budget. Readers of the old one are not disturbed.
    /// </summary>
    public RowStore StoreWithin(long bytes)
    {
        var store = _store;
        if (store.Bytes > bytes)
        {
            store = new RowStore(stops);
            _store = store;
        }

        return store;
    }

    /// <summary>Adds the rows for some distinct departures from one stop, given in ascending order.</summary>
    public abstract void Fill(RowStore store, int from, ReadOnlySpan<int> departures, LegTimer timer);
}
