using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Legs;

/// <summary>Rows in which only some legs are real, each timed by itself.</summary>
/// <param name="stops">The trip's number of stops.</param>
/// <param name="targetsOf">For a stop: the stops to which its legs are timed.</param>
/// <param name="guesses">The other legs; without it they are 0.</param>
internal sealed class TimedRows(int stops, Func<int, ulong> targetsOf, LegMatrix? guesses = null) : RowTable(stops)
{
    private const int Batch = 128;

    /// <summary>It keeps to half of the bytes, since the model's own cache is needed beside it.</summary>
    public override RowStore StoreWithin(long bytes) => base.StoreWithin(bytes / 2);

    public override void Fill(RowStore store, int from, ReadOnlySpan<int> departures, LegTimer timer)
    {
        var targets = targetsOf(from).Members();
        Span<int> times = stackalloc int[targets.Length * Batch];
        Span<int> row = stackalloc int[Trip.RowLength];
        guesses?.Row(0, from, 0).CopyTo(row);
        for (var first = 0; first < departures.Length; first += Batch)
        {
            var batch = departures.Slice(first, Math.Min(Batch, departures.Length - first));
            for (var leg = 0; leg < targets.Length; leg++)
            {
                var timesOfLeg = times.Slice(leg * Batch, batch.Length);
                batch.CopyTo(timesOfLeg);
                timer.TimeLeg(from, targets[leg], timesOfLeg);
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
