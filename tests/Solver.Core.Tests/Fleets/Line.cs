using Solver.Core.Fleets;
using Solver.Core.Fleets.Checking;
using Solver.Core.Fleets.Checking.LeftOut;
using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Tests.Fleets;

/// <summary>
/// Fleets on one straight road, whose ten places are 10 s and 100 m apart. The depot is at its one end.
/// </summary>
internal static class Line
{
    private const int Places = 10;

    public static Vehicle Van(ulong id = 1) => new(id, new(0), new(0)) { Capacity = [10] };

    /// <summary>A visit whose id is its place.</summary>
    public static Visit At(int place, params TimeWindow[] windows) =>
        new((ulong)place, new(place)) { Windows = windows };

    public static FleetJob Job(int place, params TimeWindow[] windows) => new(At(place, windows));

    public static TaskKey Key(ulong id, StepType type = StepType.Job) => new(type, id);

    /// <param name="vehicles">Its vehicles.</param>
    /// <param name="jobs">Its jobs.</param>
    /// <param name="shipments">Its shipments.</param>
    /// <param name="seconds">Gives the legs that take another time, and null for the rest.</param>
    /// <param name="changeCost">The price of a change.</param>
    public static Fleet Fleet(
        Vehicle[] vehicles,
        FleetJob[] jobs,
        Shipment[]? shipments = null,
        Func<int, int, int?>? seconds = null,
        long changeCost = 0)
    {
        var legs = Enumerable.Range(0, Places * Places).Select(leg => Math.DivRem(leg, Places)).ToList();
        int[] steps = [.. legs.Select(leg => Math.Abs(leg.Quotient - leg.Remainder))];
        int[] durations = [.. legs.Zip(steps, (leg, far) => seconds?.Invoke(leg.Quotient, leg.Remainder) ?? 10 * far)];
        var table = new TravelTable(TravelProfile.DefaultName, Places, [0], durations)
        {
            Metres = [.. steps.Select(far => 100 * far)],
        };
        return new(vehicles, jobs, shipments ?? [], [table], Objective.Cost, changeCost);
    }

    /// <summary>
    /// The solution in which each vehicle in turn serves some tasks as early as it can, legal or not.
    /// </summary>
    public static FleetSolution Drive(Fleet fleet, params TaskKey[][] orders)
    {
        var index = FleetIndex.Of(fleet);
        var routes = fleet.Vehicles.Zip(orders, (vehicle, order) =>
            Timetables.Draft(vehicle, index.RoadsOf(vehicle), [.. order.Select(index.Task)], vehicle.Shift.Start));
        return FleetReplay.Complete(fleet, [.. routes.Where(route => index.TasksOf(route).Length > 0)]);
    }

    public static TaskKey[] Jobs(params ulong[] ids) => [.. ids.Select(id => Key(id))];
}
