namespace Solver.Core.Legs;

/// <summary>
/// Rows on a larger map: real times for each stop's few likely legs, and a gloomy guess for the others.
/// </summary>
/// <param name="trip">The trip.</param>
/// <param name="cache">Times the likely legs.</param>
/// <param name="means">Mean legs.</param>
/// <param name="likely">By stop: the stops that a good order may go on to.</param>
/// <param name="gloom">Seconds added to the mean of an unlikely leg.</param>
internal sealed class CorridorRows(Trip trip, LegCache cache, LegMatrix means, int[][] likely, int gloom)
    : RowTable(trip.Stops)
{
    private const int Batch = 128;

    public override LegMatrix LuckyLegs(double share) => means;

    public override RowStore StoreWithin(long bytes)
    {
        cache.Trim(bytes);
        return base.StoreWithin(bytes / 2);
    }

    public override void Fill(RowStore store, int from, ReadOnlySpan<int> departures, LegTools tools)
    {
        Span<int> arrivals = stackalloc int[likely[from].Length * Batch];
        Span<int> row = stackalloc int[Trip.RowLength];
        for (var to = 0; to < trip.Stops; to++)
        {
            row[to] = means[from, to] + gloom;
        }

        for (var first = 0; first < departures.Length; first += Batch)
        {
            var batch = departures.Slice(first, Math.Min(Batch, departures.Length - first));
            for (var leg = 0; leg < likely[from].Length; leg++)
            {
                batch.CopyTo(arrivals[(leg * Batch)..]);
                cache.Resolve(from, likely[from][leg], arrivals.Slice(leg * Batch, batch.Length), tools);
            }

            for (var index = 0; index < batch.Length; index++)
            {
                for (var leg = 0; leg < likely[from].Length; leg++)
                {
                    var to = likely[from][leg];
                    row[to] = trip.TimeAt(to, arrivals[(leg * Batch) + index]) - batch[index];
                }

                store.Add(from, batch[index], row);
            }
        }
    }
}
