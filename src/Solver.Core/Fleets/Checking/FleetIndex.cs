using System.Runtime.CompilerServices;
using Solver.Core.Fleets.Checking.LeftOut;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking;

/// <summary>What all replays of one fleet look up. It is made once, and is thread-safe.</summary>
internal sealed class FleetIndex
{
    private static readonly ConditionalWeakTable<Fleet, FleetIndex> Known = [];

    private readonly Dictionary<TaskKey, int> _taskNumbers;
    private readonly Dictionary<ulong, int> _vehicleNumbers;
    private readonly Roads[] _roads;

    private FleetIndex(RoutingProblem problem)
    {
        Problem = problem;
        _taskNumbers = problem.Tasks.Index().ToDictionary(task => task.Item.Key, task => task.Index);
        _vehicleNumbers = problem.Vehicles.Index().ToDictionary(vehicle => vehicle.Item.Id, vehicle => vehicle.Index);
        _roads = [.. problem.Vehicles.Select(vehicle => new Roads(problem.TableOf(vehicle), vehicle.SpeedFactor))];
        LastingReasons = new(this);
    }

    public RoutingProblem Problem { get; }

    public LastingReasons LastingReasons { get; }

    public static FleetIndex Of(Fleet fleet) => Known.GetValue(fleet, key => new(key.Routing));

    /// <summary>The task that a step names, whether or not the fleet has it; null if the step is no task.</summary>
    public static TaskKey? KeyOf(FleetStep step) =>
        step.Type.IsTask() && step.Id is { } id ? new(step.Type, id) : null;

    public bool HasTask(TaskKey key) => _taskNumbers.ContainsKey(key);

    public bool HasVehicle(ulong id) => _vehicleNumbers.ContainsKey(id);

    /// <summary>A task's position in <see cref="RoutingProblem.Tasks"/>.</summary>
    public int TaskNumber(TaskKey key) => _taskNumbers[key];

    /// <summary>A vehicle's position in <see cref="RoutingProblem.Vehicles"/>.</summary>
    public int VehicleNumber(ulong id) => _vehicleNumbers[id];

    public RoutingTask Task(TaskKey key) => Problem.Tasks[TaskNumber(key)];

    public Vehicle Vehicle(ulong id) => Problem.Vehicles[VehicleNumber(id)];

    public Roads RoadsOf(Vehicle vehicle) => _roads[VehicleNumber(vehicle.Id)];

    /// <summary>The other task of a shipment.</summary>
    public RoutingTask PartnerOf(RoutingTask task) =>
        Problem.Tasks[TaskNumber(task.Key) + (task.Type == StepType.Pickup ? 1 : -1)];

    /// <summary>The tasks of a route, in its order. All must be the fleet's.</summary>
    public RoutingTask[] TasksOf(FleetRoute route) => [.. route.Steps.Select(KeyOf).OfType<TaskKey>().Select(Task)];

    /// <summary>Those of one vehicle in a solution; none if it has no route there.</summary>
    public RoutingTask[] TasksOf(FleetSolution solution, ulong vehicleId) =>
        solution.Routes.FirstOrDefault(route => route.VehicleId == vehicleId) is { } route ? TasksOf(route) : [];
}
