using Solver.Core.Legs;

namespace Solver.Core.Orders.Proofs;

/// <summary>Lower bounds on legs from a few exact floods: no departure arrives before an earlier one does.</summary>
/// <remarks>
/// The best order on these bounds is a lower bound for the trip, and optimal once all its legs are exact. Sampling only
/// where that order is still too hopeful is dynamic discretisation discovery.
/// </remarks>
/// <param name="trip">The trip.</param>
/// <param name="least">Lower bounds for any departure.</param>
/// <param name="samples">The floods so far, by stop and then time; this adds to them.</param>
internal sealed class SampledLegs(Trip trip, LegMatrix least, List<SampledLegs.Sample> samples) : ILegRows
{
    private static readonly Comparer<Sample> ByDeparture =
        Comparer<Sample>.Create((left, right) => (left.Stop, left.Time).CompareTo((right.Stop, right.Time)));

    private readonly int[] _row = new int[Trip.RowLength];

    public ReadOnlySpan<int> Row(int index, int stop, int time)
    {
        least.Row(index, stop, time).CopyTo(_row);
        if (Before(stop, time) is var before && before >= 0)
        {
            foreach (var (to, earliest) in samples[before].Earliest.Index())
            {
                _row[to] = Math.Max(_row[to], earliest - time);
            }
        }

        return _row;
    }

    /// <summary>
    /// Floods the leg of an order that seems most underrated. False if all its legs are exact already.
    /// </summary>
    public bool Refine(byte[] order, LegMatrix means, LegTools tools)
    {
        var (from, time) = (trip.Start, trip.StartTime);
        (int From, int Time, int To, int Hope)? worst = null;
        foreach (var to in order.Select(customer => (int)customer).Append(trip.Home))
        {
            var (seconds, before) = (Row(0, from, time)[to], Before(from, time));
            var isExact = before >= 0 && samples[before].Time == time && ((samples[before].Exact >> to) & 1) != 0;
            if (!isExact && !(means[from, to] - seconds <= worst?.Hope))
            {
                worst = (from, time, to, means[from, to] - seconds);
            }

            (from, time) = (to, time + seconds);
        }

        if (worst is { } leg)
        {
            Add(Measure(leg.From, leg.Time, leg.To, tools));
        }

        return worst is not null;
    }

    private Sample Measure(int from, int time, int target, LegTools tools)
    {
        var (flood, exact, earliest) = (tools.Flood, 0UL, new int[trip.Stops]);
        flood.Begin(trip.Cell(from), time);
        flood.ArrivalAt(trip.Cell(target));
        for (var to = 0; to < trip.Stops; to++)
        {
            var isReached = flood.HasReached(trip.Cell(to));
            earliest[to] = trip.TimeAt(to, isReached ? flood.ArrivalAt(trip.Cell(to)) : flood.Horizon);
            exact |= isReached ? 1UL << to : 0;
        }

        tools.Budget.AddWork(flood.Work);
        tools.Budget.AddLegs(1);
        return new Sample(from, time, exact, earliest);
    }

    /// <summary>Inserts a sample, and carries each bound on to the later departures of its stop.</summary>
    private void Add(Sample sample)
    {
        var place = samples.BinarySearch(sample, ByDeparture);
        place = place < 0 ? ~place : place + 1;
        samples.Insert(place, sample);
        for (place = Math.Max(place, 1); place < samples.Count && samples[place].Stop == sample.Stop; place++)
        {
            if (samples[place - 1].Stop == sample.Stop)
            {
                samples[place] = samples[place] with
                {
                    Earliest = [.. samples[place].Earliest.Zip(samples[place - 1].Earliest, Math.Max)],
                };
            }
        }

        // A longer flood at the same second outdates the shorter.
        samples.RemoveAll(
            other => other.Stop == sample.Stop && other.Time == sample.Time && other.Exact != sample.Exact);
    }

    /// <summary>The last sample from a stop at or before a time, or -1.</summary>
    private int Before(int stop, int time)
    {
        var place = samples.BinarySearch(new Sample(stop, time, 0, []), ByDeparture);
        place = place < 0 ? ~place - 1 : place;
        return place >= 0 && samples[place].Stop == stop ? place : -1;
    }

    /// <summary>One flood: a bound on the time at each stop, and the set of stops for which it is exact.</summary>
    internal readonly record struct Sample(int Stop, int Time, ulong Exact, int[] Earliest);
}
