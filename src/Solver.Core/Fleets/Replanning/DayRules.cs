using Solver.Core.Fleets.Checking;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Replanning;

/// <summary>Refuses a <see cref="DayUnderWay"/> that cannot be one of its fleet.</summary>
internal static class DayRules
{
    /// <exception cref="ArgumentException">The message says what is wrong.</exception>
    public static void Check(DayUnderWay day)
    {
        var index = FleetIndex.Of(day.Fleet);
        var planned = day.Plan.Routes.SelectMany(route => route.Steps).Select(FleetIndex.KeyOf).OfType<TaskKey>();
        CheckMoment(day, day.Now, "Now");
        Demand(day.ChangeCost is null or (>= 0 and <= RoutingLimits.MostPrice), "ChangeCost is out of range.");
        CheckVehicles(index, day.Plan.Routes.Select(route => route.VehicleId), "The plan");
        CheckVehicles(index, day.Progress.Select(progress => progress.VehicleId), "The progress");
        CheckTasks(index, planned, "The plan");
        CheckTasks(index, day.Progress.SelectMany(progress => progress.Done), "What is done");
        CheckTasks(index, day.Progress.SelectMany(progress => progress.Loaded ?? []), "What is loaded");
        CheckShipments(day, index);
        foreach (var progress in day.Progress)
        {
            Check(day, index, progress);
        }
    }

    private static void Check(DayUnderWay day, FleetIndex index, VehicleProgress progress)
    {
        var vehicle = index.Vehicle(progress.VehicleId);
        var name = $"Vehicle {vehicle.Id}";
        var side = index.RoadsOf(vehicle).Table.Side;
        CheckMoment(day, progress.LeftAt, $"{name}'s LeftAt");
        CheckMoment(day, progress.FreeAt, $"{name}'s FreeAt");
        Demand(!(progress.Driving < 0 || progress.Distance < 0), $"{name} cannot have driven less than nothing.");
        Demand(progress.Place is not { } place || (uint)place.Index < side, $"{name}'s place is not in its matrix.");
        foreach (var id in progress.BreaksTaken)
        {
            Demand(vehicle.Breaks.Any(rest => rest.Id == id), $"{name} has no break {id}.");
        }

        var done = new HashSet<TaskKey>();
        foreach (var task in progress.Done)
        {
            var wasAboard = task.Type != StepType.Delivery || done.Contains(index.PartnerOf(index.Task(task)).Key);
            Demand(wasAboard, $"{name} has done {Violation.NameOf(task)} without its pickup.");
            done.Add(task);
        }

        var own = index.TasksOf(day.Plan, vehicle.Id).Select(task => task.Key).Concat(done).ToHashSet();
        foreach (var task in progress.Locked)
        {
            Demand(own.Contains(task), $"{name} locks {Violation.NameOf(task)}, which is not in its route.");
        }
    }

    /// <summary>A shipment that is not picked up yet must be in the plan as a whole, or not at all.</summary>
    private static void CheckShipments(DayUnderWay day, FleetIndex index)
    {
        var done = day.Progress.SelectMany(progress => progress.Done).ToHashSet();
        foreach (var route in day.Plan.Routes)
        {
            var order = index.TasksOf(route).ToList();
            foreach (var (position, task) in order.Index().Where(step => step.Item.Type != StepType.Job))
            {
                var partner = index.PartnerOf(task);
                var isWhole = task.Type == StepType.Pickup
                    ? done.Contains(task.Key) || order.IndexOf(partner, position) >= 0
                    : done.Contains(partner.Key) || order.LastIndexOf(partner, position) >= 0;
                Demand(isWhole, $"The plan has {Violation.NameOf(task.Key)} without the rest of its shipment.");
            }
        }
    }

    private static void CheckVehicles(FleetIndex index, IEnumerable<ulong> ids, string owner)
    {
        var seen = new HashSet<ulong>();
        foreach (var id in ids)
        {
            Demand(index.HasVehicle(id), $"{owner} has vehicle {id}, which is not the fleet's.");
            Demand(seen.Add(id), $"{owner} has vehicle {id} twice.");
        }
    }

    private static void CheckTasks(FleetIndex index, IEnumerable<TaskKey> tasks, string owner)
    {
        var seen = new HashSet<TaskKey>();
        foreach (var task in tasks)
        {
            Demand(index.HasTask(task), $"{owner} has {Violation.NameOf(task)}, which is not the fleet's.");
            Demand(seen.Add(task), $"{owner} has {Violation.NameOf(task)} twice.");
        }
    }

    private static void CheckMoment(DayUnderWay day, long? moment, string name) => Demand(
        !(moment < 0 || moment > day.Fleet.Routing.Dawn + RoutingLimits.LatestOpening),
        $"{name} is {moment}, which is not on the fleet's clock.");

    private static void Demand(bool holds, string fault)
    {
        if (!holds)
        {
            throw new ArgumentException(fault);
        }
    }
}
