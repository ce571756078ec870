using Solver.Days.Standings;
using Solver.Days.Timing;

namespace Solver.Days.Views;

/// <summary>Finds what needs a dispatcher.</summary>
internal static class Attention
{
    /// <summary>A van whose next report is overdue by so many seconds is silent.</summary>
    private const int SilentAfter = 20 * 60;

    /// <summary>A van that reaches its next stop so many seconds after the planned time is behind.</summary>
    private const int BehindAfter = 15 * 60;

    /// <summary>The most urgent first.</summary>
    public static List<Finding> Of(Outlook day)
    {
        var ofOrders = day.Standing.Orders.Values.Where(order => order.IsLeftOver).SelectMany(OfOrder);
        var ofVans = day.Standing.Vans.Values.SelectMany(van => OfVan(day, van));
        return [.. ofOrders.Concat(ofVans).OrderBy(finding => (finding.Kind, -finding.Amount))];
    }

    private static Finding[] OfOrder(OrderStanding order) => order switch
    {
        { State: OrderState.Failed } => [new(FindingKind.Failed, order.Van, order.Id)],
        { Carrier: { } van } => [new(FindingKind.Stranded, van, order.Id)],
        _ => [],
    };

    private static IEnumerable<Finding> OfVan(Outlook day, VanStanding van)
    {
        var forecast = day.ForecastOf(van.Id);
        foreach (var breach in forecast.Breaches)
        {
            yield return breach;
        }

        if (forecast.Overdue >= SilentAfter)
        {
            yield return new(FindingKind.Silent, van.Id, Amount: forecast.Overdue);
        }
        else if (van.HasLeft
            && forecast.Stops is [var next, ..]
            && day.State.PlannedTimes.TryGetValue(next.Key, out var planned)
            && next.Begins - planned >= BehindAfter)
        {
            yield return new(FindingKind.Behind, van.Id, Amount: next.Begins - planned);
        }

        if (day.State.NewsOf(van.Id) is { HasLooked: true, Unseen.IsEmpty: false })
        {
            yield return new(FindingKind.Unseen, van.Id);
        }
    }
}
