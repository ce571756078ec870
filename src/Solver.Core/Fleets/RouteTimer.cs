using Solver.Core.Fleets.Checking;
using Solver.Core.Fleets.Checking.LeftOut;
using Solver.Core.Fleets.Search;
using Solver.Core.Routing;
using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Routes;

namespace Solver.Core.Fleets;

/// <summary>
/// Times and prices orders of tasks that the caller chooses for one vehicle, such as a dispatcher's edits. It takes
/// skills and locks for granted, and is not thread-safe.
/// </summary>
/// <remarks>An order names each task once, and has both tasks of a shipment, the pickup first.</remarks>
public sealed class RouteTimer
{
    private readonly FleetIndex _index;
    private readonly Vehicle _vehicle;
    private readonly RoutingModel _model;
    private readonly Route _route;

    /// <summary>Prepares for one of a fleet's vehicles.</summary>
    public RouteTimer(Fleet fleet, ulong vehicleId)
    {
        _index = FleetIndex.Of(fleet);
        _vehicle = _index.Vehicle(vehicleId);
        _model = new(fleet.Routing);
        _route = new(_model, _model.Vehicles[_index.VehicleNumber(vehicleId)]);
    }

    /// <summary>
    /// The cost of an order as the search prices it, or null if it has no legal timetable. The timetable of
    /// <see cref="Time"/> is made with more care, and may cost less.
    /// </summary>
    public long? CostOf(IReadOnlyList<TaskKey> order)
    {
        _route.Assign(NumbersOf(order));
        return _route.Update() ? _route.Cost : null;
    }

    /// <summary>
    /// A timetable for an order. If none is legal, the vehicle leaves as its shift begins, and a task whose windows
    /// have closed begins on its arrival.
    /// </summary>
    /// <param name="order">The tasks.</param>
    /// <param name="prefersEarliest">
    /// Whether all is to begin as early as it can, where that is legal. Otherwise the vehicle leaves late enough to
    /// spare itself waits.
    /// </param>
    public FleetRoute Time(IReadOnlyList<TaskKey> order, bool prefersEarliest)
    {
        RoutingTask[] tasks = [.. order.Select(_index.Task)];
        var draft = Timetables.Draft(_vehicle, _index.RoadsOf(_vehicle), tasks, _vehicle.Shift.Start);
        var earliest = new RouteReplay(_index, draft);
        var willDo = prefersEarliest && !earliest.Findings.Any();
        if (willDo || order.Count == 0 || CostOf(order) is null)
        {
            return earliest.Route;
        }

        var steps = PlanSolutions.StepsOf(_model, _route.Vehicle, NumbersOf(order));
        return new RouteReplay(_index, new(_vehicle.Id, steps)).Route;
    }

    private int[] NumbersOf(IReadOnlyList<TaskKey> order) => [.. order.Select(_index.TaskNumber)];
}
