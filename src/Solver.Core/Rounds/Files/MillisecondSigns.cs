using Solver.Core.Messages;

namespace Solver.Core.Rounds.Files;

/// <summary>
/// Finds times in a file that are legal as seconds, but make sense only as milliseconds. Each sign is measured against
/// the courier's shift.
/// </summary>
internal static class MillisecondSigns
{
    /// <summary>A minute in milliseconds, and over 16 hours in seconds.</summary>
    private const int Minute = 60_000;

    public static BrokenRule? Find(Round round)
    {
        var shift = round.Courier.Shift;
        bool OutlastsShift(long seconds) => seconds >= Minute && seconds > shift.End - shift.Start;
        bool IsFarBeyondShift(long moment) => moment / 100 > shift.End && moment / 1000 <= shift.End;
        static BrokenRule Sign(string path, Message what) => new(path, what.WithHint(RoundRules.Milliseconds));

        foreach (var (index, job) in round.Jobs.Index())
        {
            if (OutlastsShift(job.Service))
            {
                return Sign(
                    $"jobs[{index}].service",
                    new Message("round.serviceOutlastsShift", $"{job.Service} is longer than the whole shift"));
            }

            if (job.Windows.Count > 0 && job.Windows.All(window => IsFarBeyondShift(window.Start)))
            {
                return Sign(
                    $"jobs[{index}].time_windows",
                    new Message("round.windowAfterShift", $"{job.Windows[0].Start} is long after the shift"));
            }
        }

        var times = round.Times;
        if (times.Starts is [_, var second, ..] && IsFarBeyondShift(second))
        {
            return Sign(
                "matrices",
                new Message("round.periodAfterShift", $"the second period is from {second}, long after the shift"));
        }

        int[] legs = [.. times.Seconds.Take(times.Slots * times.Slots).Where(seconds => seconds > 0)];
        return 4 * legs.Count(seconds => OutlastsShift(seconds)) > 3 * legs.Length && legs.Min() >= Minute / 10
            ? Sign("matrices", new Message("round.legsOutlastShift", "nearly every leg is longer than the whole shift"))
            : null;
    }
}
