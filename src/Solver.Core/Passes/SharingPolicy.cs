using static Solver.Core.Passes.PassParameters;

namespace Solver.Core.Passes;

/// <summary>
/// Shares one deadline among inputs: a legal tour for each first, then time in proportion to promise.
/// </summary>
public static class SharingPolicy
{
    /// <summary>No pass is longer, so a lost one costs little and a new job soon gets its turn.</summary>
    public static readonly TimeSpan LongestPass = TimeSpan.FromSeconds(Sharing.LongestPassSeconds);

    private static readonly TimeSpan ShortestPass = TimeSpan.FromSeconds(Sharing.ShortestPassSeconds);

    /// <summary>The pass that a free slot should run, or null if there is none for now.</summary>
    /// <param name="inputs">All inputs of one job.</param>
    /// <param name="timeLeft">Until the deadline.</param>
    /// <param name="slots">How many of this job's passes can run at once.</param>
    /// <remarks>An input with a running pass is chosen only if all have one; merge what the two then learn.</remarks>
    public static PassPlan? Next(IReadOnlyList<InputStanding> inputs, TimeSpan timeLeft, int slots)
    {
        var open = inputs.Index().Where(input => !input.Item.Retired).ToList();
        var ready = open.Where(input => input.Item.HasTour || input.Item.Running == 0).ToList();
        if (timeLeft <= TimeSpan.Zero || ready.Count == 0)
        {
            return null;
        }

        var longest = timeLeft < LongestPass ? timeLeft : LongestPass;
        if (ready.Any(input => !input.Item.HasTour))
        {
            // Smallest first, so that a deadline too short for all leaves the fewest without a tour.
            return PlanFor(ready.Where(input => !input.Item.HasTour).MinBy(input => input.Item.Size).Index, longest);
        }

        var (index, chosen) = ready.MinBy(
            input => (input.Item.Running, (input.Item.Spent + ShortestPass).TotalSeconds / input.Item.Promise));

        // Passes double in length, so that early ones reveal the promise and late ones can afford wide searches.
        var share = timeLeft.TotalSeconds * slots * chosen.Promise / open.Sum(input => input.Item.Promise);
        var seconds = Math.Max(ShortestPass.TotalSeconds, Math.Min(chosen.Spent.TotalSeconds, share));
        var time = seconds < longest.TotalSeconds ? TimeSpan.FromSeconds(seconds) : longest;
        return PlanFor(index, time);

        // A first pass needs its outlook too, since it may find an earlier run's solution and search on from there.
        PassPlan PlanFor(int planned, TimeSpan length)
        {
            var outlook = OutlookOf(inputs[planned], [.. open.Select(input => input.Item)], timeLeft, slots);
            return new PassPlan(planned, length) { Outlook = outlook > length ? outlook : length };
        }
    }

    /// <summary>In the end each open input will have had time in proportion to its promise.</summary>
    private static TimeSpan OutlookOf(InputStanding chosen, InputStanding[] open, TimeSpan timeLeft, int slots)
    {
        var allSeconds = (timeLeft.TotalSeconds * slots) + open.Sum(input => input.Spent.TotalSeconds);
        var ownSeconds = allSeconds * chosen.Promise / open.Sum(input => input.Promise);
        var secondsToCome = ownSeconds - chosen.Spent.TotalSeconds;
        var isNeverIdle = slots >= open.Length || secondsToCome >= timeLeft.TotalSeconds;
        return isNeverIdle ? timeLeft : TimeSpan.FromSeconds(secondsToCome);
    }
}
