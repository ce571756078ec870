namespace Solver.Jobs.Scheduling;

/// <summary>
/// Measures time as this scheduler has witnessed it. While it could not see the store, others may have been unable to
/// write to it; so their silence in that time is not held against them, and they get their full patience afterwards.
/// </summary>
internal sealed class OutageClock
{
    /// <summary>Cycles come sooner than this, so a longer gap is an outage of the store or of this process.</summary>
    private static readonly TimeSpan LongestGap = Cycle.LongestPause * 1.5;

    /// <summary>
    /// What an outage counts for. Not nothing, or a scheduler that is always slow would never recover.
    /// </summary>
    private static readonly TimeSpan Witnessed = TimeSpan.FromSeconds(1);

    /// <summary>Longer than any patience that is measured here.</summary>
    private static readonly TimeSpan Memory = TimeSpan.FromMinutes(10);

    private readonly List<(DateTime From, DateTime To)> _outages = [];
    private DateTime? _now;

    /// <summary>Notes that the store answered, at this moment on its clock.</summary>
    public void Observe(DateTime now)
    {
        // A process that has just started knows nothing of the time before.
        var last = _now ?? now - Memory;
        if (now - last > LongestGap)
        {
            _outages.Add((last + Witnessed, now));
        }

        _outages.RemoveAll(outage => now - outage.To > Memory);
        _now = now;
    }

    /// <summary>The time from a moment until the last observation, less the outages.</summary>
    public TimeSpan Since(DateTime moment) => _outages.Where(outage => outage.To > moment).Aggregate(
        _now!.Value - moment, (time, outage) => time - (outage.To - (outage.From > moment ? outage.From : moment)));

    public bool HadOutageSince(DateTime moment) => _outages.Exists(outage => outage.To > moment);
}
