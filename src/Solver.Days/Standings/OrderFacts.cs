using Solver.Days.Log;
using Solver.Days.Model;

namespace Solver.Days.Standings;

/// <summary>Reads from the facts what has come of one order, and where its goods are.</summary>
internal static class OrderFacts
{
    /// <summary>An order that is still open is given as unplanned.</summary>
    /// <param name="entry">The order.</param>
    /// <param name="facts">The reports on its stops, and that of a van which left with it.</param>
    public static OrderStanding Read(OrderEntry entry, List<Fact> facts)
    {
        var lastStop = entry.Order.LastStop();
        var done = facts.Find(fact => fact.Kind == VanReportKind.Done && fact.Report.Stop == lastStop);
        var failure = facts.FindLast(fact => fact.Kind == VanReportKind.Failed && fact.Event > entry.RetriedAt);
        var state = done is not null ? OrderState.Done
            : entry.IsCancelled ? OrderState.Cancelled
            : failure is not null ? OrderState.Failed
            : OrderState.Unplanned;
        var outcome = state == OrderState.Failed ? failure : done;

        var loading = facts.FindLast(IsLoading);
        var isDelivered = done is not null && lastStop.Kind == StopKind.DropOff;
        var handover = entry.Handover?.Event > (loading?.Event ?? 0) ? entry.Handover : null;
        return new(entry, state)
        {
            Van = outcome?.Van,
            Carrier = isDelivered || handover is not null ? null : loading?.Van,
            WaitsAt = done is null && entry.Order.DropOff is not null ? handover?.Site : null,
            Facts = facts.FindAll(fact => fact.Report.Stop is not null),
            Outcome = outcome,
            Reason = state == OrderState.Unplanned ? entry.LeftOutBecause : null,
        };
    }

    private static bool IsLoading(Fact fact) =>
        fact.Report is { Kind: VanReportKind.Left } or { Kind: VanReportKind.Done, Stop.Kind: not StopKind.DropOff };
}
