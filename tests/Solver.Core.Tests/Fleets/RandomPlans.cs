using Solver.Core.Fleets;
using Solver.Core.Fleets.Checking;
using Solver.Core.Fleets.Checking.LeftOut;
using Solver.Core.Routing;

namespace Solver.Core.Tests.Fleets;

/// <summary>Makes solutions of fleets without the engine.</summary>
internal static class RandomPlans
{
    /// <summary>Each job alone, and each shipment's two tasks.</summary>
    public static IEnumerable<RoutingTask[]> Requests(Fleet fleet) =>
        fleet.Routing.Tasks.Take(fleet.Jobs.Count).Chunk(1).Concat(fleet.Routing.Tasks.Skip(fleet.Jobs.Count).Chunk(2));

    /// <summary>Every order that has a job or a shipment among some tasks, which keep theirs.</summary>
    public static IEnumerable<RoutingTask[]> Insertions(RoutingTask[] order, RoutingTask[] request) =>
        from first in Enumerable.Range(0, order.Length + 1)
        from second in Enumerable.Range(first, request.Length == 1 ? 1 : order.Length + 1 - first)
        let between = order[first..second]
        select (RoutingTask[])[.. order[..first], request[0], .. between, .. request[1..], .. order[second..]];

    /// <summary>A legal solution, which tries each job and shipment at one random position.</summary>
    public static FleetSolution Legal(Fleet fleet, Random random)
    {
        var index = FleetIndex.Of(fleet);
        var routes = new Dictionary<ulong, FleetRoute>();
        foreach (var request in Requests(fleet))
        {
            var vehicle = fleet.Vehicles[random.Next(fleet.Vehicles.Count)];
            var orders = Insertions(routes.TryGetValue(vehicle.Id, out var old) ? index.TasksOf(old) : [], request);
            var order = orders.OrderBy(_ => random.Next()).First();
            var drafts = Timetables.For(vehicle, index.RoadsOf(vehicle), order);
            if (drafts.FirstOrDefault(draft => IsLegal(fleet, draft)) is { } route)
            {
                routes[vehicle.Id] = route;
            }
        }

        return FleetReplay.Complete(fleet, [.. routes.Values]);
    }

    /// <summary>Whether some departure within the first minutes gives an order a legal timetable.</summary>
    public static bool CanDrive(Fleet fleet, Vehicle vehicle, RoutingTask[] order)
    {
        var roads = FleetIndex.Of(fleet).RoadsOf(vehicle);
        var delays = vehicle is { MaxDuration: null, MaxTravelTime: null, Breaks: [] } ? 1 : 120;
        return Enumerable.Range(0, delays)
            .Any(delay => IsLegal(fleet, Timetables.Draft(vehicle, roads, order, vehicle.Shift.Start + delay)));
    }

    public static bool IsLegal(Fleet fleet, FleetRoute route) =>
        !new RouteReplay(FleetIndex.Of(fleet), route).Findings.Any();
}
