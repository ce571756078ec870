using Solver.Core.Messages;
using Solver.Days.Log;
using Solver.Days.Standings;
using Solver.Days.Timing;

namespace Solver.Days.Editing;

/// <summary>What a change of the plan costs, and what it breaks. Each figure is the new less the old.</summary>
/// <param name="Summary">What the change is.</param>
/// <param name="Cost">By the vans' prices.</param>
/// <param name="Seconds">Of the vans' days, from leaving to return.</param>
/// <param name="Metres">Of their ways.</param>
/// <param name="Breaks">The rules that it breaks, or breaks by more than before.</param>
/// <param name="Mends">How many that were broken no longer are.</param>
public sealed record Effect(
    Message Summary, decimal Cost, long Seconds, long Metres, IReadOnlyList<Finding> Breaks, int Mends)
{
    public static Effect Of(Outlook day, PlanChanged change)
    {
        var later = day.After(change);
        var vans = day.Plan.Vans.Keys.Union(later.Plan.Vans.Keys).Where(van => MayDiffer(day, later, van)).ToList();
        List<VanForecast> ForecastsIn(Outlook outlook) =>
            [.. vans.Where(outlook.Plan.Vans.ContainsKey).Select(outlook.ForecastOf)];
        return Between(change.Summary, ForecastsIn(day), ForecastsIn(later));
    }

    internal static Effect Between(Message summary, List<VanForecast> before, List<VanForecast> after)
    {
        static (FindingKind, int?, int?) RuleOf(Finding breach) => (breach.Kind, breach.Van, breach.Order);
        var broken = before.SelectMany(van => van.Breaches).ToLookup(RuleOf, breach => breach.Amount);
        var breaches = after.SelectMany(van => van.Breaches).ToList();
        return new(
            summary,
            after.Sum(van => van.Cost) - before.Sum(van => van.Cost),
            after.Sum(van => (long)van.Seconds) - before.Sum(van => (long)van.Seconds),
            after.Sum(van => van.Metres) - before.Sum(van => van.Metres),
            breaches.FindAll(breach => !broken[RuleOf(breach)].Any(amount => amount >= breach.Amount)),
            Mends: broken.Select(rule => rule.Key).Except(breaches.Select(RuleOf)).Count());
    }

    /// <summary>An edit of a large day touches few of its vans, and only those are timed.</summary>
    private static bool MayDiffer(Outlook before, Outlook after, int id)
    {
        static IEnumerable<object> PartsOf(Outlook day, VanStanding van) =>
        [
            day.Plan.Terms,
            day.Plan.IsDispatched,
            van.Entry,
            .. van.Open.Select(stop => (object)(stop, day.Plan.Orders[stop.Order].Order)),
            .. van.Aboard.Select(order => order.Order),
        ];
        return before.Standing.Vans.GetValueOrDefault(id) is not { } old
            || after.Standing.Vans.GetValueOrDefault(id) is not { } van
            || !PartsOf(before, old).SequenceEqual(PartsOf(after, van));
    }
}
