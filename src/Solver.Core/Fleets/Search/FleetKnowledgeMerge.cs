using Solver.Core.Routing.Search;

namespace Solver.Core.Fleets.Search;

/// <summary>
/// Joins what two passes learnt side by side. Where they changed different routes, both changes stay.
/// </summary>
internal static class FleetKnowledgeMerge
{
    /// <param name="further">The one that has come further.</param>
    /// <param name="other">The other one.</param>
    /// <param name="common">The one that both began from, if that is known.</param>
    public static FleetKnowledge Of(FleetKnowledge further, FleetKnowledge other, FleetKnowledge? common)
    {
        if (further is not { Current: { } current, Best: { } best })
        {
            return other;
        }

        if (other is not { Current: { } otherCurrent, Best: { } otherBest })
        {
            return further;
        }

        var reporter = further.Score is null || other.Score < further.Score ? other : further;
        var cooler = other.Cooling.IsFurtherThan(further.Cooling) ? other : further;
        var leader = other.BestGrade.IsBetterThan(further.BestGrade) ? other : further;
        var spent = further.Spent + (common is null ? 0 : Math.Max(0, other.Spent - common.Spent));
        var hasGained = common?.BestGrade != leader.BestGrade;
        var isSameCycle = further.Cooling.Cycle == other.Cooling.Cycle;
        var merged = leader with
        {
            Current = isSameCycle ? Join(current, otherCurrent, common?.Current) : cooler.Current,
            Cooling = cooler.Cooling,
            Shares = further.Shares.Merge(other.Shares, common?.Shares),
            Score = reporter.Score,
            Reported = reporter.Reported,
            IsProven = further.IsProven || other.IsProven,
            Spent = spent,
            SpentAtBest = hasGained ? spent - (leader.Spent - leader.SpentAtBest) : leader.SpentAtBest,
            WallSeconds = Math.Max(further.WallSeconds, other.WallSeconds),
        };
        merged.Offer(Join(best, otherBest, ancestor: null));
        return merged;

        Plan Join(Plan one, Plan another, Plan? ancestor) =>
            Crossover.Join(one, another, ancestor, further.Tasks, further.Objective);
    }
}
