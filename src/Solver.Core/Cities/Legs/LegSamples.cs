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
            samples.Insert(place = ~place, sample);
        }
        else
        {
            samples[place] = Raised(samples[place], sample) with { Exact = samples[place].Exact | sample.Exact };
        }

        for (place = Math.Max(place, 1); place < samples.Count && samples[place].Stop == sample.Stop; place++)
        {
            if (samples[place - 1].Stop == sample.Stop)
            {
                samples[place] = Raised(samples[place], samples[place - 1]);
            }
        }
    }

    /// <summary>The place of the last sample from a stop at or before a time, or -1.</summary>
    public static int LastBefore(this List<LegSample> samples, int stop, int time)
    {
        var place = samples.BinarySearch(new LegSample(stop, time, 0, []), ByDeparture);
        place = place < 0 ? ~place - 1 : place;
        return place >= 0 && samples[place].Stop == stop ? place : -1;
    }

    private static LegSample Raised(LegSample sample, LegSample other) =>
        sample with { Earliest = [.. sample.Earliest.Zip(other.Earliest, Math.Max)] };
}
