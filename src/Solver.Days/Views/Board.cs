using Solver.Core.Messages;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Standings;
using Solver.Days.Timing;

namespace Solver.Days.Views;

/// <summary>A whole day, as its dispatcher sees it. Times are seconds from its midnight.</summary>
/// <param name="Terms">What holds for the whole day.</param>
/// <param name="Version">Grows with every event.</param>
/// <param name="PlanVersion">Grows with every change of the plan. Each edit must name it.</param>
/// <param name="IsDispatched">Whether the vans have been given their routes.</param>
/// <param name="Now">The present time; negative before the day.</param>
/// <param name="Vans">In the order of their ids.</param>
/// <param name="Orders">Likewise.</param>
/// <param name="Attention">What needs the dispatcher, the most urgent first.</param>
public sealed record Board(
    DayTerms Terms,
    int Version,
    int PlanVersion,
    bool IsDispatched,
    long Now,
    IReadOnlyList<BoardVan> Vans,
    IReadOnlyList<BoardOrder> Orders,
    IReadOnlyList<Finding> Attention)
{
    /// <summary>The edit that an undo would take back.</summary>
    public required Message? Undoable { get; init; }

    /// <summary>The time that the workers' search still has, in seconds; null if none is under way.</summary>
    public required double? OptimisingFor { get; init; }

    /// <summary>Why the last search gave no plan.</summary>
    public required Message? OptimisingFailure { get; init; }

    public static Board Of(Outlook day)
    {
        var state = day.State;
        return new(
            day.Plan.Terms,
            state.Version,
            state.PlanVersion,
            day.Plan.IsDispatched,
            day.Clock.SecondsAt(day.At),
            [.. day.Standing.Vans.Values.Select(van => BoardVan.Of(day, van))],
            [.. day.Standing.Orders.Values.Select(BoardOrder.Of)],
            Views.Attention.Of(day))
        {
            Undoable = state.Undoable.IsEmpty ? null : state.Undoable.Peek().Summary,
            OptimisingFor = state.Optimising is { } search ? Math.Max(0, (search.Until - day.At).TotalSeconds) : null,
            OptimisingFailure = state.OptimisingFailure,
        };
    }
}

/// <summary>An order on the board.</summary>
/// <param name="Order">Its details.</param>
/// <param name="State">What has come of it.</param>
/// <param name="Van">The id of the van that is to do it, has done it, or has failed at it.</param>
/// <param name="Carrier">The id of the van that has its goods aboard.</param>
/// <param name="WaitsAt">Where its goods were unloaded, while they wait there.</param>
/// <param name="IsLocked">Whether optimising must keep it on its van.</param>
/// <param name="Reason">Why it is unplanned, where that is known.</param>
/// <param name="CarriedTo">The date of the day that has taken it over.</param>
public sealed record BoardOrder(
    Order Order,
    OrderState State,
    int? Van,
    int? Carrier,
    Site? WaitsAt,
    bool IsLocked,
    Message? Reason,
    DateOnly? CarriedTo)
{
    internal static BoardOrder Of(OrderStanding order) => new(
        order.Order,
        order.State,
        order.Van,
        order.Carrier,
        order.WaitsAt,
        order.Entry.IsLocked && order.State == OrderState.Planned,
        order.Reason,
        order.Entry.CarriedTo);
}

/// <summary>How far a van has come.</summary>
public enum VanState
{
    AtStart,
    OnTheRoad,
    Back,
    OutOfService,
}

/// <summary>Whether a driver knows the route.</summary>
public enum Awareness
{
    /// <summary>The van's link has not been opened.</summary>
    NotOpened,

    /// <summary>The driver has not confirmed the latest change.</summary>
    ChangeUnseen,

    UpToDate,
}

/// <summary>A van on the board.</summary>
/// <param name="Van">Its details.</param>
/// <param name="State">How far it has come.</param>
/// <param name="Awareness">Whether its driver knows the route.</param>
/// <param name="Made">The stops that it has reported, in the order of the reports.</param>
/// <param name="Open">The stops that it is still to make, in their order.</param>
/// <param name="ToLoad">
/// The ids of the orders that it is to load before it leaves, in the order of their drop-offs.
/// </param>
/// <param name="Trip">Its figures.</param>
public sealed record BoardVan(
    Van Van,
    VanState State,
    Awareness Awareness,
    IReadOnlyList<MadeStop> Made,
    IReadOnlyList<OpenStop> Open,
    IReadOnlyList<int> ToLoad,
    Trip Trip)
{
    internal static BoardVan Of(Outlook day, VanStanding van)
    {
        var forecast = day.ForecastOf(van.Id);
        var news = day.State.NewsOf(van.Id);
        var state = van.Entry.IsOutOfService ? VanState.OutOfService
            : !van.HasLeft ? VanState.AtStart
            : van.Open.Count == 0 && (van.IsBack || van.Van.EndsAtLastStop) ? VanState.Back
            : VanState.OnTheRoad;
        var awareness = !news.HasLooked ? Awareness.NotOpened
            : news.Unseen.IsEmpty ? Awareness.UpToDate
            : Awareness.ChangeUnseen;
        return new(
            van.Van,
            state,
            awareness,
            [.. van.Outcomes.Select(fact => MadeStop.Of(day, fact))],
            [.. forecast.Stops.Select(stop => OpenStop.Of(day.State, stop))],
            day.Standing.ToLoad(van).ConvertAll(order => order.Id),
            new(forecast.Leaves, forecast.Returns, forecast.Break, forecast.Metres, forecast.Peak, forecast.Cost));
    }
}

/// <summary>A van's whole day, as it has gone and is expected to go on.</summary>
/// <param name="Leaves">When it leaves its start, or has; null if it stays there.</param>
/// <param name="Returns">When it is at its end, or was.</param>
/// <param name="Break">The driver's break, if it is still to come.</param>
/// <param name="Metres">Its whole way.</param>
/// <param name="Peak">The most that it has aboard from now on.</param>
/// <param name="Cost">By its prices.</param>
public sealed record Trip(int? Leaves, int? Returns, TimedBreak? Break, long Metres, Load Peak, decimal Cost);

/// <summary>A stop that is still to be made.</summary>
/// <param name="Key">Names it.</param>
/// <param name="Site">Where the goods are fetched, if it is such a stop. Any other is in its order.</param>
/// <param name="Arrival">When the van gets there.</param>
/// <param name="Begins">When its service begins.</param>
/// <param name="Departure">When the van drives on.</param>
/// <param name="Planned">When it was to begin, as a van was first given it.</param>
/// <param name="LateBy">The seconds by which it misses its window.</param>
public sealed record OpenStop(
    StopKey Key, Site? Site, int Arrival, int Begins, int Departure, int? Planned, long LateBy)
{
    internal static OpenStop Of(DayState state, TimedStop stop) => new(
        stop.Key,
        stop.Key.Kind == StopKind.Fetch
            ? stop.Stop.ToSite()
            : null,
        stop.Arrival,
        stop.Begins,
        stop.Departure,
        state.PlannedTimes.TryGetValue(stop.Key, out var planned) ? planned : null,
        Breaches.Lateness(stop));
}

/// <summary>A stop that a driver has reported.</summary>
/// <param name="Key">Names it.</param>
/// <param name="Site">Where it was.</param>
/// <param name="Report">The id of its report.</param>
/// <param name="At">When.</param>
/// <param name="Planned">When it was to begin, as a van was first given it.</param>
/// <param name="Failure">Why it has failed; null if it is done.</param>
/// <param name="Proof">What the driver has left on record.</param>
public sealed record MadeStop(
    StopKey Key, Site Site, Guid Report, long At, int? Planned, FailureReason? Failure, Proof? Proof)
{
    internal static MadeStop Of(Outlook day, Fact fact) => new(
        fact.Report.Stop!.Value,
        fact.Site!,
        fact.Report.Id,
        day.Clock.SecondsAt(fact.At),
        day.State.PlannedTimes.TryGetValue(fact.Report.Stop.Value, out var planned) ? planned : null,
        fact.Report.Reason,
        fact.Report.Proof);
}
