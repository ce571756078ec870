using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Search;

namespace Solver.Core.Cities.Storage;

/// <summary>Withdraws those bounds of release 1.0 that may be too high, so that they are worked out again.</summary>
/// <remarks>
/// Where its survey had left a leg to home unmeasured, that release overestimated the leg by up to the depot's crossing
/// time. What it measured was right, and is kept.
/// </remarks>
internal static class Release1Bounds
{
    public static void Review(CityKnowledge knowledge)
    {
        knowledge.IsOpened = knowledge.LowerBound > 0;
        if (MayRestOnUnmeasuredLegs(knowledge) || knowledge.LowerBound > knowledge.BestTime)
        {
            knowledge.LowerBound = 0;
            knowledge.IsOpened = false;
            if (knowledge.Tracks.TryGetValue(CityStrategyId.Proof, out var proof))
            {
                knowledge.Tracks[CityStrategyId.Proof] = proof with { IsExhausted = false };
            }
        }
    }

    /// <summary>
    /// A merged state can hold the bound of another that had its least legs. Then its mean legs show whether the map
    /// is one of those that are surveyed only in part.
    /// </summary>
    private static bool MayRestOnUnmeasuredLegs(CityKnowledge knowledge)
    {
        var customers = Enumerable.Range(0, Math.Max(0, knowledge.Stops - 2));
        var home = knowledge.Stops - 1;
        bool LacksLegTo(LegSurvey survey, int to) => customers.Any(from => from != to && survey[from, to] == 0);

        if (knowledge.LeastLegs.IsComplete)
        {
            return LacksLegTo(knowledge.LeastLegs, home);
        }

        return knowledge.MeanLegs.IsComplete && customers.Append(home).Any(to => LacksLegTo(knowledge.MeanLegs, to));
    }
}
