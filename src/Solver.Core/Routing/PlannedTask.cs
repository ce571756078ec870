namespace Solver.Core.Routing;

/// <summary>One of a vehicle's <see cref="Vehicle.Steps"/>.</summary>
/// <param name="Task">The task.</param>
/// <param name="IsLocked">
/// Whether every solution must serve it by this vehicle, in this order among the vehicle's locked tasks. The two tasks
/// of a shipment are locked together or not at all.
/// </param>
public readonly record struct PlannedTask(TaskKey Task, bool IsLocked = false);
