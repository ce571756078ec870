using System.Diagnostics;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Proofs;

/// <summary>
/// Lower bounds on legs from a few exact samples: by FIFO, no departure arrives before an earlier one does.
/// </summary>
/// <remarks>
/// The bounds are FIFO themselves, since each is carried on to the later samples. So the best order on them is a lower
/// bound for the trip, and optimal once all its legs are exact. Sampling only where that order is still too optimistic
/// is dynamic discretisation discovery.
/// </remarks>
/// <param name="trip">The trip.</param>
/// <param name="least">Lower bounds for any departure.</param>
/// <param name="samples">The samples so far, by stop and then time; this adds to them.</param>
internal sealed class SampledLegs(Trip trip, LegMatrix least, List<LegSample> samples) : ILegRows
{
    private readonly int[] _row = new int[Trip.RowLength];

    /// <summary>The customers with which an order may begin.</summary>
    public ulong FirstCustomers { get; set; } = ulong.MaxValue;

    public ulong Enter(int depth) => depth == 0 ? FirstCustomers : ulong.MaxValue;

    public ReadOnlySpan<int> Row(int index, int stop, int time)
    {
        least.Row(index, stop, time).CopyTo(_row);
        var before = samples.LastBefore(stop, time);
        if (before >= 0)
        {
            foreach (var (to, earliest) in samples[before].Earliest.Index())
            {
                _row[to] = Math.Max(_row[to], earliest - time);
            }
        }

        return _row;
    }

    /// <summary>
    /// Samples the leg of an order that seems most underestimated. False if all its legs are exact already.
    /// </summary>
    public bool Refine(byte[] order, LegMatrix means, LegTimer timer)
    {
        var from = trip.Origin;
        var time = trip.Departure;
        (int From, int Time, int To, int Shortfall)? worst = null;
        foreach (var to in order.Select(customer => (int)customer).Append(trip.Home))
        {
            var seconds = Row(0, from, time)[to];
            var shortfall = means[from, to] - seconds;
            if (!IsExact(from, time, to) && (worst is null || shortfall > worst.Value.Shortfall))
            {
                worst = (from, time, to, shortfall);
            }

            from = to;
            time += seconds;
        }

        if (worst is not { } leg)
        {
            return false;
        }

        var sample = timer.Sample(leg.From, leg.Time, leg.To);
        Debug.Assert(sample.Exact.Holds(leg.To), "Each sample makes a leg exact, so refining ends.");
        samples.Include(sample);
        return true;
    }

    /// <summary>Whether a leg was sampled at this very departure.</summary>
    private bool IsExact(int from, int time, int to)
    {
        var before = samples.LastBefore(from, time);
        return before >= 0 && samples[before].Time == time && samples[before].Exact.Holds(to);
    }
}
