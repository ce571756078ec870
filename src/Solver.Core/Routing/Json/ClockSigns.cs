using Solver.Core.Messages;

namespace Solver.Core.Routing.Json;

/// <summary>
/// Finds times in a file that count from midnight while the shift is in Unix time, or the reverse. Such an
/// input is legal, but its traffic or its windows would silently have no bearing on it.
/// </summary>
internal static class ClockSigns
{
    /// <summary>As Unix time this is in 2001. From a midnight it is over 31 years.</summary>
    private const long EarliestUnixTime = 1_000_000_000;

    /// <summary>As Unix time this is in 1971.</summary>
    private const long LatestFromMidnight = RoutingLimits.LatestOpening;

    public static BrokenRule? Find(StatedTimes times)
    {
        var shift = times.Shift;
        var isUnixShift = shift.Start >= EarliestUnixTime;
        bool IsOnOtherClock(long moment) => isUnixShift
            ? moment <= LatestFromMidnight
            : shift.Start <= LatestFromMidnight && moment >= EarliestUnixTime;
        BrokenRule Sign(string path, long moment) => new(
            path,
            isUnixShift
                ? new Message(
                    "round.clockFromMidnight",
                    $"{moment} is seconds from midnight, but the vehicle's start at {shift.Start} is Unix time; "
                    + $"put both on one clock")
                : new Message(
                    "round.clockUnix",
                    $"{moment} is Unix time, but the vehicle's start at {shift.Start} is seconds from midnight; "
                    + $"put both on one clock"));

        // The first period also holds before its start, so that may be anything.
        var changes = times.PeriodStarts[1..];
        if (changes is [var first, ..] && changes.All(IsOnOtherClock))
        {
            return Sign("matrices", first);
        }

        foreach (var stop in times.Stops)
        {
            // People write 0 for "always" and a huge number for "never", so only the end nearer the shift tells.
            long[] moments = [.. stop.Windows.Select(window => isUnixShift ? window.End : window.Start)];
            if (moments is [var moment, ..] && moments.All(IsOnOtherClock))
            {
                return Sign($"{stop.Path}.time_windows", moment);
            }
        }

        return null;
    }
}
