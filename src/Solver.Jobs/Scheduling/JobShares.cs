namespace Solver.Jobs.Scheduling;

/// <summary>How much of its time a job can expect to be searched, when there are more jobs than slots.</summary>
internal static class JobShares
{
    /// <summary>
    /// The part of a job's time left in which it has a slot, from 0 to 1. Jobs take equal turns, and each gives up its
    /// turns at its deadline.
    /// </summary>
    /// <param name="timeLeft">Until the job's deadline; more than zero.</param>
    /// <param name="allTimesLeft">The same of every job that wants a slot, this one included.</param>
    /// <param name="slots">How many passes the cluster runs at once.</param>
    public static double ActivePart(TimeSpan timeLeft, IReadOnlyCollection<TimeSpan> allTimesLeft, int slots)
    {
        var active = TimeSpan.Zero;
        var reckoned = TimeSpan.Zero;
        var jobs = allTimesLeft.Count;
        foreach (var end in allTimesLeft.Where(end => end <= timeLeft).Order())
        {
            active += (end - reckoned) * Math.Min(1, (double)slots / jobs);
            reckoned = end;
            jobs--;
        }

        return active / timeLeft;
    }
}
