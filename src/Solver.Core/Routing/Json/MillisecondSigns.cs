using Solver.Core.Messages;

namespace Solver.Core.Routing.Json;

/// <summary>
/// Finds times in a file that are legal as seconds, but make sense only as milliseconds. Each sign is measured against
/// the shift.
/// </summary>
internal static class MillisecondSigns
{
    /// <summary>A minute in milliseconds, and over 16 hours in seconds.</summary>
    private const int Minute = 60_000;

    public static BrokenRule? Find(StatedTimes times)
    {
        var shift = times.Shift;
        bool OutlastsShift(long seconds) => seconds >= Minute && seconds > shift.End - shift.Start;
        bool IsFarBeyondShift(long moment) => moment / 100 > shift.End && moment / 1000 <= shift.End;
        static BrokenRule Sign(string path, Message what) => new(path, what.WithHint(ValueRules.Milliseconds));

        foreach (var stop in times.Stops)
        {
            if (OutlastsShift(stop.Service))
            {
                return Sign(
                    $"{stop.Path}.service",
                    new Message("round.serviceOutlastsShift", $"{stop.Service} is longer than the whole shift"));
            }

            if (stop.Windows.Count > 0 && stop.Windows.All(window => IsFarBeyondShift(window.Start)))
            {
                return Sign(
                    $"{stop.Path}.time_windows",
                    new Message("round.windowAfterShift", $"{stop.Windows[0].Start} is long after the shift"));
            }
        }

        if (times.PeriodStarts is [_, var second, ..] && IsFarBeyondShift(second))
        {
            return Sign(
                "matrices",
                new Message("round.periodAfterShift", $"the second period is from {second}, long after the shift"));
        }

        return OutlastsShift(RoutingLimits.MostSeconds) && AreMostlyTooLong(times.Legs, OutlastsShift)
            ? Sign("matrices", new Message("round.legsOutlastShift", "nearly every leg is longer than the whole shift"))
            : null;
    }

    /// <summary>Whether over three quarters of the legs are too long, and none is short enough for seconds.</summary>
    private static bool AreMostlyTooLong(IEnumerable<int> legs, Func<long, bool> isTooLong)
    {
        var count = 0L;
        var tooLong = 0L;
        foreach (var seconds in legs.Where(seconds => seconds > 0))
        {
            if (seconds < Minute / 10)
            {
                return false;
            }

            count++;
            tooLong += isTooLong(seconds) ? 1 : 0;
        }

        return 4 * tooLong > 3 * count;
    }
}
