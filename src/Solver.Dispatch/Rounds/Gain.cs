namespace Solver.Dispatch.Rounds;

/// <summary>Says when another order is worth the confusion of a change.</summary>
internal static class Gain
{
    /// <summary>Seconds of return or of driving. Travel times are no more exact than this.</summary>
    public const int LeastSeconds = 120;

    /// <summary>
    /// The same where the change disturbs: the courier may be on its way to the next stop, and the dispatcher may have
    /// called the customers that were dropped.
    /// </summary>
    public const int LeastSecondsIfDisturbing = 300;

    /// <summary>A way home counts first, then the stops that fit, then the return, and then the driving.</summary>
    public static bool IsReal(Forecast from, Forecast to)
    {
        if (from.Return.HasValue != to.Return.HasValue)
        {
            return to.Return is not null;
        }

        if (to.Dropped.Count != from.Dropped.Count)
        {
            return to.Dropped.Count < from.Dropped.Count;
        }

        var dropsOthers = to.Dropped.Select(stop => stop.Stop).Except(from.Dropped.Select(stop => stop.Stop)).Any();
        var least = dropsOthers || to.NextStop != from.NextStop ? LeastSecondsIfDisturbing : LeastSeconds;
        var sooner = from.Return - to.Return ?? 0;
        var lessDriving = from.Driving - to.Driving;
        return sooner >= least || (sooner >= 0 && lessDriving >= least);
    }
}
