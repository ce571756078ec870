using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Standings;
using Solver.Days.Timing;

namespace Solver.Days.Views;

/// <summary>How an order stands, in a customer's terms.</summary>
public enum Tracking
{
    /// <summary>It has no time yet.</summary>
    Received,

    /// <summary>Its van has not left.</summary>
    Scheduled,

    OnTheWay,

    /// <summary>Its van is driving there now.</summary>
    Next,

    Done,
    Failed,
    Cancelled,

    /// <summary>It has been carried over to another day.</summary>
    Postponed,
}

/// <summary>All that a customer's link shows. It has no name, address or place, since links get passed on.</summary>
/// <param name="Number">The order's number.</param>
/// <param name="Date">The day's date, or for a postponed order that of the day which has taken it over.</param>
/// <param name="TimeZone">The zone of the date and the time.</param>
/// <param name="IsCollection">Whether the goods are collected, and not delivered.</param>
/// <param name="State">How it stands.</param>
/// <param name="Time">When it is expected, or was done or failed, in seconds from the date's midnight.</param>
/// <param name="Failure">Why it has failed.</param>
public sealed record CustomerView(
    string Number,
    DateOnly Date,
    string TimeZone,
    bool IsCollection,
    Tracking State,
    long? Time,
    FailureReason? Failure)
{
    public static CustomerView Of(Outlook day, int id)
    {
        var order = day.Standing.Orders[id];
        var (state, time) = order switch
        {
            { State: OrderState.Done } => (Tracking.Done, day.Clock.SecondsAt(order.Outcome!.At)),
            { Entry.CarriedTo: not null } => (Tracking.Postponed, null),
            { State: OrderState.Failed } => (Tracking.Failed, day.Clock.SecondsAt(order.Outcome!.At)),
            { State: OrderState.Cancelled } => (Tracking.Cancelled, null),
            { Van: { } van } when day.Plan.IsDispatched => Expected(day, van, order.Order.LastStop()),
            _ => (Tracking.Received, (long?)null),
        };
        return new(
            order.Order.Number,
            state == Tracking.Postponed ? order.Entry.CarriedTo!.Value : day.Plan.Terms.Date,
            day.Plan.Terms.TimeZone,
            IsCollection: order.Order.DropOff is null,
            state,
            time,
            state == Tracking.Failed ? order.Outcome!.Report.Reason : null);
    }

    private static (Tracking, long?) Expected(Outlook day, int van, StopKey stop)
    {
        var stops = day.ForecastOf(van).Stops;
        var state = !day.Standing.Vans[van].HasLeft ? Tracking.Scheduled
            : stops[0].Key == stop ? Tracking.Next
            : Tracking.OnTheWay;
        return (state, stops.First(each => each.Key == stop).Begins);
    }
}
