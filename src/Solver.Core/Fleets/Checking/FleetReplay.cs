using Solver.Core.Fleets.Checking.LeftOut;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking;

/// <summary>
/// Drives a fleet's routes by the letter of the rules, on its own clock and in 64 bits. It shares no arithmetic with
/// the search, so that it can judge it.
/// </summary>
internal static class FleetReplay
{
    /// <summary>
    /// The whole solution that some timetables make, with a reason for each task that they leave out.
    /// </summary>
    /// <param name="fleet">The problem.</param>
    /// <param name="routes">
    /// Routes of its vehicles, whose steps need hold only their type, id, arrival and wait. Those are kept even if they
    /// are untrue, so that <see cref="FindFault"/> still finds that.
    /// </param>
    public static FleetSolution Complete(Fleet fleet, IReadOnlyList<FleetRoute> routes)
    {
        var index = FleetIndex.Of(fleet);
        FleetRoute[] completed =
        [
            .. routes.OrderBy(route => index.VehicleNumber(route.VehicleId))
                .Select(route => new RouteReplay(index, route).Route),
        ];
        return new(completed, UnassignedReasons.List(index, completed))
        {
            Objective = fleet.Objective,
            Vrplib = fleet.Vrplib,
            Dawn = index.Problem.Dawn,
            CostOfChanges = CostOfChanges(fleet, routes),
        };
    }

    /// <summary>A solution that has no violations, with all that follows from its timetables.</summary>
    public static FleetSolution Restate(Fleet fleet, FleetSolution solution) =>
        Complete(fleet, solution.Routes) with { ComputingTimes = solution.ComputingTimes };

    /// <summary>Whether <see cref="Restate"/> says anything else of a solution that has no violations.</summary>
    public static bool IsOutdated(Fleet fleet, FleetSolution solution)
    {
        var fresh = Restate(fleet, solution);
        return !solution.Unassigned.SequenceEqual(fresh.Unassigned)
            || !solution.Routes.Zip(fresh.Routes, SayTheSame).All(same => same);
    }

    /// <summary>
    /// All that makes a solution illegal, route by route. Only its timetables and its list of unassigned tasks count,
    /// so it may be any solver's. Its score means nothing until it is restated.
    /// </summary>
    public static IReadOnlyList<Violation> FindViolations(Fleet fleet, FleetSolution solution) =>
        Replay(fleet, solution).Violations;

    /// <summary>The first violation, or else a figure of the score that is untrue; null if there is neither.</summary>
    public static Violation? FindFault(Fleet fleet, FleetSolution solution)
    {
        var (routes, violations) = Replay(fleet, solution);
        return violations.Concat(UntrueFigures(fleet, solution, routes)).FirstOrDefault();
    }

    /// <summary>The routes that can be replayed, which are all if there are no violations.</summary>
    private static (List<FleetRoute> Routes, List<Violation> Violations) Replay(Fleet fleet, FleetSolution solution)
    {
        var index = FleetIndex.Of(fleet);
        var routes = new List<FleetRoute>();
        var violations = new List<Violation>();
        foreach (var (number, route) in solution.Routes.Index())
        {
            List<Violation> found = [.. SolutionForm.OfRoute(index, route)];
            if (found.Count == 0)
            {
                var replay = new RouteReplay(index, route);
                routes.Add(replay.Route);
                found.AddRange(replay.Findings);
            }

            violations.AddRange(found.Select(violation => violation with { Route = number }));
        }

        violations.AddRange(SolutionForm.OfLists(index, solution));
        violations.AddRange(
            from planned in PlannedTasks(fleet, solution.Routes)
            where planned.Step.IsLocked && planned.ServedBy != planned.Owner
            select Violations.LockedElsewhere(planned.Step.Task, planned.Owner));

        var changes = (Int128)CostOfChanges(fleet, solution.Routes);
        if (routes.Aggregate(changes, (sum, route) => sum + route.Cost) >= long.MaxValue)
        {
            violations.Add(Violations.OutOfRange());
        }

        return (routes, violations);
    }

    private static IEnumerable<Violation> UntrueFigures(Fleet fleet, FleetSolution solution, List<FleetRoute> replayed)
    {
        static IEnumerable<Violation> Compare<T>(string key, T claimed, T found) =>
            Equals(claimed, found) ? [] : [Violations.UntrueFigure(key, claimed, found)];

        var ofRoutes =
            from pair in solution.Routes.Zip(replayed, (claim, truth) => (claim, truth)).Index()
            from violation in Compare("cost", pair.Item.claim.Cost, pair.Item.truth.Cost)
                .Concat(Compare("priority", pair.Item.claim.Priority, pair.Item.truth.Priority))
            select violation.In(pair.Item.claim) with { Route = pair.Index };
        var ofWhole = Compare("objective", solution.Objective, fleet.Objective)
            .Concat(Compare("dawn", solution.Dawn, fleet.Routing.Dawn))
            .Concat(Compare("cost_of_changes", solution.CostOfChanges, CostOfChanges(fleet, solution.Routes)));
        return ofRoutes.Concat(ofWhole.Select(violation => violation with { Path = "summary" }));
    }

    private static long CostOfChanges(Fleet fleet, IReadOnlyList<FleetRoute> routes) => fleet.ChangeCost
        * PlannedTasks(fleet, routes).Count(planned => planned.ServedBy is { } other && other != planned.Owner);

    /// <summary>Each of the vehicles' <see cref="Vehicle.Steps"/>, with the vehicle that serves it, if any.</summary>
    private static IEnumerable<(PlannedTask Step, ulong Owner, ulong? ServedBy)> PlannedTasks(
        Fleet fleet, IReadOnlyList<FleetRoute> routes)
    {
        if (fleet.Vehicles.All(vehicle => vehicle.Steps.Count == 0))
        {
            return [];
        }

        var servers = new Dictionary<TaskKey, ulong?>();
        foreach (var route in routes)
        {
            foreach (var key in route.Steps.Select(FleetIndex.KeyOf).OfType<TaskKey>())
            {
                servers[key] = route.VehicleId;
            }
        }

        return fleet.Vehicles.SelectMany(
            vehicle => vehicle.Steps, (vehicle, step) => (step, vehicle.Id, servers.GetValueOrDefault(step.Task)));
    }

    /// <summary>Records compare their lists by reference, so those are compared apart from the rest.</summary>
    private static bool SayTheSame(FleetRoute one, FleetRoute other) =>
        one with { Steps = other.Steps, Delivery = other.Delivery, Pickup = other.Pickup } == other
        && one.Delivery.SequenceEqual(other.Delivery)
        && one.Pickup.SequenceEqual(other.Pickup)
        && one.Steps.Zip(other.Steps, SayTheSame).All(same => same);

    private static bool SayTheSame(FleetStep one, FleetStep other) =>
        one with { Load = other.Load } == other && one.Load.SequenceEqual(other.Load);
}
