using Solver.Core.Messages;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking;

/// <summary>Whether a solution speaks of its fleet's vehicles, tasks and breaks, and of each task once.</summary>
internal static class SolutionForm
{
    /// <summary>No sum of a few times that are smaller than this overflows.</summary>
    private const long LargestTime = 1L << 60;

    /// <summary>What keeps a route from being replayed at all.</summary>
    public static IEnumerable<Violation> OfRoute(FleetIndex index, FleetRoute route)
    {
        if (!index.HasVehicle(route.VehicleId))
        {
            yield return Violations.Unknown().In(route);
            yield break;
        }

        var steps = route.Steps;
        if (steps is not [{ Type: StepType.Start }, .., { Type: StepType.End }]
            || steps.Skip(1).SkipLast(1).Any(step => step is { Type: StepType.Start or StepType.End } or { Id: null }))
        {
            yield return Violations.BadSteps().In(route);
            yield break;
        }

        var vehicle = index.Vehicle(route.VehicleId);
        foreach (var (position, step) in steps.Index())
        {
            if (!IsKnown(index, vehicle, step))
            {
                yield return Violations.Unknown().At(route, position);
            }

            if (step.Arrival is <= -LargestTime or >= LargestTime || step.Waiting is <= -LargestTime or >= LargestTime)
            {
                yield return Violations.OutOfRange().At(route, position);
            }
        }
    }

    /// <summary>The vehicles and tasks that come twice, and the tasks that come nowhere.</summary>
    public static IEnumerable<Violation> OfLists(FleetIndex index, FleetSolution solution)
    {
        var vehicles = new HashSet<ulong>();
        var tasks = new HashSet<TaskKey>();
        foreach (var (number, route) in solution.Routes.Index())
        {
            if (!vehicles.Add(route.VehicleId))
            {
                yield return Violations.Duplicate().In(route) with { Route = number };
            }

            foreach (var (position, step) in route.Steps.Index())
            {
                if (FleetIndex.KeyOf(step) is { } key && !tasks.Add(key))
                {
                    yield return Violations.Duplicate().At(route, position) with { Route = number };
                }
            }
        }

        foreach (var (number, key) in solution.Unassigned.Select(task => task.Task).Index())
        {
            if (!index.HasTask(key) || !tasks.Add(key))
            {
                var violation = index.HasTask(key) ? Violations.Duplicate() : Violations.Unknown();
                var subject = Message.Verbatim(Violation.NameOf(key));
                yield return violation with { Path = $"unassigned[{number}]", Subject = subject };
            }
        }

        foreach (var task in index.Problem.Tasks.Where(task => !tasks.Contains(task.Key)))
        {
            yield return Violations.MissingTask(task.Key) with { Path = "unassigned" };
        }
    }

    private static bool IsKnown(FleetIndex index, Vehicle vehicle, FleetStep step) => step.Type switch
    {
        StepType.Start or StepType.End => true,
        StepType.Break => vehicle.Breaks.Any(rest => rest.Id == step.Id),
        _ => FleetIndex.KeyOf(step) is { } key && index.HasTask(key),
    };
}
