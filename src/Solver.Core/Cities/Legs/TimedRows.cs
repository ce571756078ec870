using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Legs;

/// <summary>Rows in which only some legs are real, each timed by itself. The others are 0.</summary>
/// <param name="stops">The trip's number of stops.</param>
/// <param name="timedStops">The stops to which legs are timed.</param>
internal sealed class TimedRows(int stops, ulong timedStops) : RowTable(stops)
{
    private const int Batch = 128;

    public override void Fill(RowStore store, int from, ReadOnlySpan<int> departures, LegTimer timer)
    {
        var targets = timedStops.Members();
        Span<int> times = stackalloc int[targets.Length * Batch];
        Span<int> row = stackalloc int[Trip.RowLength];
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
