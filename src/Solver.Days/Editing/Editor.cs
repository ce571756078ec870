using Solver.Core.Messages;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Planning;
using Solver.Days.Standings;
using Solver.Days.Timing;

namespace Solver.Days.Editing;

/// <summary>Makes the events that change a day's plan.</summary>
public static class Editor
{
    /// <summary>The event of an edit that has passed <see cref="Edit.Check"/>.</summary>
    /// <exception cref="DayException">It cannot be done as the day stands.</exception>
    public static PlanChanged Apply(Outlook day, Edit edit, Guid id)
    {
        var orders = new OrderEdits(day);
        var vans = new VanEdits(day);
        var change = edit switch
        {
            SetTerms set => SetTerms(day.Plan, set.Terms),
            AddOrders added => orders.Add(added.Orders),
            ChangeOrder changed => orders.Change(changed.Order),
            RemoveOrder removed => orders.Remove(removed.Order),
            MoveOrder move => new Moves(day).Move(move),
            LockOrders locks => orders.Lock(locks.Orders, locks.IsLocked),
            HandOver handOver => orders.HandOver(handOver.Order, handOver.At),
            RetryOrder retry => orders.Retry(retry.Order),
            PutVan put => vans.Put(put.Van),
            RemoveVan removed => vans.Remove(removed.Van),
            TakeVanOut takeOut => vans.TakeOut(takeOut.Van, takeOut.GoodsAt),
            PutVanBack back => vans.PutBack(back.Van),
            DispatchVans => Dispatch(day),
            _ => Undo(day.State),
        };
        return EventOf(day, change, id);
    }

    /// <summary>The event that takes over what a search has found. Reports may have come since it began.</summary>
    public static PlanChanged Adopt(Outlook day, Proposal proposal, Guid id) =>
        EventOf(day, new(new("day.optimised", "Optimised the plan"), proposal.ApplyTo(day)), id);

    /// <exception cref="DayException">The new plan is illegal.</exception>
    internal static PlanChanged EventOf(Outlook day, Change change, Guid id)
    {
        DayRules.Check(change.Plan);
        var bare = new PlanChanged(change.Summary, PlanDiff.Between(day.Plan, change.Plan), change.Undoing)
        {
            Id = id,
            At = day.At,
        };
        var later = day.After(bare);
        var routeChanges = RouteChanges.Between(day.State, later.State);
        var forecasts = routeChanges.Select(each => (each.Van, Forecast: later.ForecastOf(each.Van))).ToList();
        var times =
            from each in forecasts
            from stop in each.Forecast.Stops
            where !day.State.PlannedTimes.ContainsKey(stop.Key) && stop.Key.Kind != StopKind.Fetch
            select new PlannedTime(stop.Key, stop.Begins);
        var trips =
            from each in forecasts
            where each.Forecast.Stops.Count > 0 && !day.State.PlannedTrips.ContainsKey(each.Van)
            select new PlannedTrip(
                each.Van, each.Forecast.Leaves!.Value, each.Forecast.Returns!.Value, each.Forecast.Metres);
        return bare with { RouteChanges = routeChanges, PlannedTimes = [.. times], PlannedTrips = [.. trips] };
    }

    private static Change SetTerms(DayPlan plan, DayTerms terms)
    {
        DayRules.Demand(
            !plan.IsDispatched || (terms.Date, terms.TimeZone) == (plan.Terms.Date, plan.Terms.TimeZone),
            () => new("day.clockIsFixed", "the date and the time zone cannot change after the dispatch"));
        var summary = new Message("day.termsSet", "Changed the day's settings");
        return new(summary, plan with { Terms = terms with { Profile = plan.Terms.Profile } });
    }

    private static Change Dispatch(Outlook day)
    {
        DayRules.Demand(!day.Plan.IsDispatched, () => new("day.dispatchedAlready", "the day is already dispatched"));
        DayRules.Demand(
            day.Standing.Vans.Values.Any(van => van.Open.Count > 0),
            () => new("day.nothingToDispatch", "no van has any stop yet; optimise the day first"));
        return new(new("day.dispatched", "Dispatched the vans"), day.Plan with { IsDispatched = true }, Undoing.Barred);
    }

    /// <summary>
    /// A driver may have acted on an order or a van that was added after the dispatch, and not have reported yet. So
    /// those stay on record, as cancelled or out of service.
    /// </summary>
    private static Change Undo(DayState state)
    {
        DayRules.Demand(!state.Undoable.IsEmpty, () => new("day.nothingToUndo", "there is nothing to undo"));
        var (summary, plan) = state.Undoable.Peek();
        if (plan.IsDispatched)
        {
            var orders = state.Plan.Orders.RemoveRange(plan.Orders.Keys).Values;
            var vans = state.Plan.Vans.RemoveRange(plan.Vans.Keys).Values;
            plan = orders.Aggregate(plan, (kept, entry) => kept.With(entry with { IsCancelled = true }));
            plan = vans.Aggregate(plan, (kept, entry) => kept.With(entry with { IsOutOfService = true, Route = [] }));
        }

        return new(new Message("day.undid", $"Undid: {summary}"), plan, Undoing.UndoesLast);
    }
}

/// <summary>What an edit comes to.</summary>
/// <param name="Summary">See <see cref="PlanChanged"/>.</param>
/// <param name="Plan">The new plan.</param>
/// <param name="Undoing">Likewise.</param>
internal sealed record Change(Message Summary, DayPlan Plan, Undoing Undoing = Undoing.Possible);
