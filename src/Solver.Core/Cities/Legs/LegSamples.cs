namespace Solver.Core.Cities.Legs;

/// <summary>
/// Keeps a list of <see cref="LegSample"/>s by stop and then time, with each bound carried on to the later departures
/// of its stop. By FIFO it holds for those too.
/// </summary>
internal static class LegSamples
{
    private static readonly Comparer<LegSample> ByDeparture =
        Comparer<LegSample>.Create((left, right) => (left.Stop, left.Time).CompareTo((right.Stop, right.Time)));

    /// <summary>Adds a sample, or joins it to that of the same departure.</summary>
    public static void Include(this List<LegSample> samples, LegSample sample)
    {
        var place = samples.BinarySearch(sample, ByDeparture);
        if (place < 0)
        {
            place = ~place;
            samples.Insert(place, sample);
        }
        else
        {
            var known = samples[place];
            samples[place] = Raised(known, sample) with { Exact = known.Exact | sample.Exact };
        }

        // From the new sample on, each of this stop's samples takes over the bounds of the one before it.
        for (var later = Math.Max(place, 1); later < samples.Count && samples[later].Stop == sample.Stop; later++)
        {
            if (samples[later - 1].Stop == sample.Stop)
            {
                samples[later] = Raised(samples[later], samples[later - 1]);
            }
        }
    }

    /// <summary>The place of the last sample from a stop at or before a time, or -1.</summary>
    public static int LastBefore(this List<LegSample> samples, int stop, int time)
    {
        var found = samples.BinarySearch(new LegSample(stop, time, Exact: 0, Earliest: []), ByDeparture);
        var place = found < 0 ? ~found - 1 : found;
        return place >= 0 && samples[place].Stop == stop ? place : -1;
    }

    /// <summary>A sample with each of its bounds raised to another's, where that is higher.</summary>
    private static LegSample Raised(LegSample sample, LegSample other) =>
        sample with { Earliest = [.. sample.Earliest.Zip(other.Earliest, Math.Max)] };
}
