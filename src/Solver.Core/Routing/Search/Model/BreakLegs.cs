namespace Solver.Core.Routing.Search.Model;

/// <summary>
/// Times legs on which breaks are taken. Each begins as soon as it may, and until then the vehicle drives on. Without
/// traffic no other way arrives sooner. Such a leg is FIFO too.
/// </summary>
internal static class BreakLegs
{
    /// <summary>When the leg and its breaks are over, or <see cref="Moment.Never"/>.</summary>
    public static int Arrival(Roads roads, int leg, int departure, ReadOnlySpan<BreakTerms> breaks) =>
        Drive(roads, leg, departure, breaks, pauses: []).Arrival;

    /// <summary>The same, with the seconds of driving.</summary>
    /// <param name="roads">The vehicle's.</param>
    /// <param name="leg">The leg.</param>
    /// <param name="departure">When it begins.</param>
    /// <param name="breaks">Those to take on it.</param>
    /// <param name="pauses">Gets one for each break, unless it is empty.</param>
    public static (int Arrival, int Driving) Drive(
        Roads roads, int leg, int departure, ReadOnlySpan<BreakTerms> breaks, Span<Pause> pauses)
    {
        if (roads.Seconds(leg) == Moment.Never)
        {
            return (Moment.Never, 0);
        }

        var journey = new Journey(roads, leg, departure);
        for (var index = 0; index < breaks.Length; index++)
        {
            var begins = breaks[index].Windows.FirstFrom(journey.Now);
            if (begins == Moment.Never)
            {
                return (Moment.Never, 0);
            }

            journey.DriveUntil(begins);
            if (!pauses.IsEmpty)
            {
                pauses[index] = new(journey.Now, begins);
            }

            journey.StandUntil(begins + breaks[index].Seconds);
        }

        journey.DriveUntil(Moment.Never);
        return (journey.Now, journey.Driving);
    }

    /// <summary>The last departure that arrives by some moment. It is negative if there is none.</summary>
    public static int LatestDeparture(Roads roads, int leg, int arrival, ReadOnlySpan<BreakTerms> breaks)
    {
        var withoutBreaks = roads.LatestDeparture(leg, arrival);
        if (breaks is [{ Windows.AreSeveral: false } only])
        {
            // If it can be over before the vehicle must set off, the whole leg is driven after it. That is the last
            // departure unless the pace changes during it, or would if it began a second later.
            var begins = only.Windows.LastUpTo(withoutBreaks - only.Seconds);
            if (begins >= 0 && begins + only.Seconds + 1 < roads.Periods.EndOf(roads.Periods.At(begins)))
            {
                return begins;
            }
        }

        // Going back in time, each break ends as late as it may. That is exact while the pace does not change.
        var left = arrival - withoutBreaks;
        var now = arrival;
        for (var index = breaks.Length - 1; index >= 0; index--)
        {
            var begins = breaks[index].Windows.LastUpTo(now - breaks[index].Seconds);
            if (begins < 0)
            {
                return Moment.TooLate;
            }

            left -= Math.Min(left, now - begins - breaks[index].Seconds);
            now = begins;
        }

        var departure = now - left;
        return roads.HasTraffic ? Correct(roads, leg, arrival, breaks, Math.Max(0, departure)) : departure;
    }

    /// <summary>Finds the last departure by an exponential search from a guess.</summary>
    private static int Correct(Roads roads, int leg, int arrival, ReadOnlySpan<BreakTerms> breaks, int guess)
    {
        var inTime = Moment.TooLate;
        var late = arrival + 1;
        var probe = guess;
        for (var stride = 1; inTime + 1 < late; stride = Math.Min(2 * stride, Moment.Horizon))
        {
            if (Arrival(roads, leg, probe, breaks) <= arrival)
            {
                inTime = probe;
                probe += stride;
            }
            else
            {
                late = probe;
                probe -= stride;
            }

            probe = probe > inTime && probe < late ? probe : (inTime + late) / 2;
        }

        return inTime;
    }
}
