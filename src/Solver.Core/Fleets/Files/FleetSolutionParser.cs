using Solver.Core.Fleets.Checking;
using Solver.Core.Messages;
using Solver.Core.Routing;
using Solver.Core.Routing.Json;

namespace Solver.Core.Fleets.Files;

/// <summary>VROOM's output. Of each step only its type, id, arrival and wait are needed.</summary>
internal static class FleetSolutionParser
{
    /// <summary>With a fleet, the solution must be legal there, and its score is true.</summary>
    public static FleetSolution Parse(JsonPart root, Fleet? fleet)
    {
        var isFleet = root["vehicles"] is not null;
        var hint = isFleet ? new Message("solution.isFleet", "this is a fleet, not its solution") : null;
        var routes = root.Required("routes", hint).Items;
        var summary = root["summary"];
        var times = summary?["computing_times"];
        var claimed = new FleetSolution(
            [.. routes.Select(RouteOf)], [.. (root["unassigned"]?.Items ?? []).Select(UnassignedOf)])
        {
            Objective = summary?["objective"]?.Objective() ?? Objective.Cost,
            Dawn = summary?["dawn"]?.ClaimedSeconds() ?? 0,
            CostOfChanges = FigureOf(summary?["cost_of_changes"]),
            ComputingTimes = new(FigureOf(times?["loading"]), FigureOf(times?["solving"])),
        };
        if (claimed.Routes.Aggregate((Int128)claimed.CostOfChanges, (sum, route) => sum + route.Cost) > long.MaxValue)
        {
            throw root.Error(Violations.OutOfRange().Message);
        }

        return fleet is null ? claimed : Judge(root, fleet, WithOpenEnds(fleet, claimed));
    }

    /// <summary>
    /// Solver's own file names its objective, and must state its score truly. Other solvers round costs in their own
    /// ways, so their figures give way to those of the replay.
    /// </summary>
    private static FleetSolution Judge(JsonPart root, Fleet fleet, FleetSolution claimed)
    {
        var isOwn = root["summary"]?["objective"] is not null
            && root.Required("routes").Items.All(route => route["cost"] is not null && route["priority"] is not null);
        var fault = isOwn
            ? FleetReplay.FindFault(fleet, claimed)
            : FleetReplay.FindViolations(fleet, claimed) is [var first, ..] ? first : null;
        if (fault is not null)
        {
            throw root.Error(new BrokenRule(fault.Path, fault.Description));
        }

        return isOwn ? claimed : WithTrueScore(claimed, FleetReplay.Restate(fleet, claimed));
    }

    private static FleetSolution WithTrueScore(FleetSolution claimed, FleetSolution replayed)
    {
        var routes = claimed.Routes.Join(
            replayed.Routes,
            route => route.VehicleId,
            route => route.VehicleId,
            (route, truth) => route with { Cost = truth.Cost, Priority = truth.Priority });
        return replayed with { Routes = [.. routes], Unassigned = claimed.Unassigned };
    }

    /// <summary>A file gives an open start or end the place of a task, and a solution gives it none.</summary>
    private static FleetSolution WithOpenEnds(Fleet fleet, FleetSolution solution)
    {
        var vehicles = fleet.Vehicles.ToDictionary(vehicle => vehicle.Id);
        FleetStep Opened(FleetStep step, Vehicle? vehicle) =>
            (step.Type, vehicle) is (StepType.Start, { Start: null }) or (StepType.End, { End: null })
                ? step with { Place = null }
                : step;

        var routes = solution.Routes.Select(route => route with
        {
            Steps = [.. route.Steps.Select(step => Opened(step, vehicles.GetValueOrDefault(route.VehicleId)))],
        });
        return solution with { Routes = [.. routes], Vrplib = fleet.Vrplib };
    }

    private static FleetRoute RouteOf(JsonPart route)
    {
        var steps = route.Required("steps");
        if (steps.Items is [])
        {
            throw steps.Error(Violations.BadSteps().Detail);
        }

        return new(route.Required("vehicle").Id(), [.. steps.Items.Select(StepOf)])
        {
            Description = route["description"]?.String(),
            Cost = FigureOf(route["cost"]),
            Priority = int.CreateSaturating(FigureOf(route["priority"])),
            Delivery = route.Amounts("delivery"),
            Pickup = route.Amounts("pickup"),
        };
    }

    private static FleetStep StepOf(JsonPart step)
    {
        var type = step.StepType();
        var hasId = type is not (StepType.Start or StepType.End);
        return new(type, step.Required("arrival").ClaimedSeconds())
        {
            Id = hasId ? (step["id"] ?? step["job"] ?? step.Required("id")).Id() : null,
            Place = step.Place("location"),
            Description = step["description"]?.String(),
            Waiting = step["waiting_time"]?.ClaimedSeconds() ?? 0,
            Setup = step["setup"]?.ClaimedSeconds() ?? 0,
            Service = step["service"]?.ClaimedSeconds() ?? 0,
            Driving = step["duration"]?.ClaimedSeconds() ?? 0,
            Distance = step["distance"] is { } metres ? FigureOf(metres) : null,
            Load = [.. (step["load"]?.Items ?? []).Select(amount => amount.Rounded())],
        };
    }

    private static UnassignedTask UnassignedOf(JsonPart task) =>
        new(new(task["type"] is null ? StepType.Job : task.StepType(), task.Required("id").Id()))
        {
            Place = task.Place("location"),
            Description = task["description"]?.String(),
            Reason = task["reason"]?.String(),
        };

    /// <summary>A figure from 0, which another solver may give with a fraction; 0 if it is absent.</summary>
    private static long FigureOf(JsonPart? figure) => figure is null ? 0 : Math.Max(0, figure.Rounded());
}
