using Solver.Core.Problems;

namespace Solver.Core.Legs;

/// <summary>
/// Rows where legs are dear: real times for each stop's few candidate legs, and a pessimistic guess for the others.
/// </summary>
/// <param name="means">Mean legs.</param>
/// <param name="candidates">By stop: the stops that a good order may go on to.</param>
/// <param name="surcharge">Seconds added to the mean of a leg that is no candidate.</param>
internal sealed class CandidateRows(LegMatrix means, int[][] candidates, int surcharge)
    : RowTable(means.Stops)
{
    private const int Batch = 128;

    public override LegMatrix LowerTailMeans(double share) => means;

    /// <summary>Half, since the model's own cache is needed beside it.</summary>
    public override RowStore StoreWithin(long bytes) => base.StoreWithin(bytes / 2);

    public override void Fill(RowStore store, int from, ReadOnlySpan<int> departures, LegTimer timer)
    {
        var targets = candidates[from];
        Span<int> times = stackalloc int[targets.Length * Batch];
        Span<int> row = stackalloc int[Trip.RowLength];
        for (var to = 0; to < means.Stops; to++)
        {
            row[to] = means[from, to] + surcharge;
        }

        for (var first = 0; first < departures.Length; first += Batch)
        {
            var batch = departures.Slice(first, Math.Min(Batch, departures.Length - first));
            for (var leg = 0; leg < targets.Length; leg++)
            {
                batch.CopyTo(times[(leg * Batch)..]);
                timer.TimeLeg(from, targets[leg], times.Slice(leg * Batch, batch.Length));
            }

            for (var index = 0; index < batch.Length; index++)
            {
                for (var leg = 0; leg < targets.Length; leg++)
                {
                    row[targets[leg]] = times[(leg * Batch) + index] - batch[index];
                }

                store.Add(from, batch[index], row);
            }
        }
    }
}
