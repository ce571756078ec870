namespace Solver.Core.Routing;

/// <summary>Names a task. A job, a pickup and a delivery may all have the same id.</summary>
/// <param name="Type">A job, a pickup or a delivery.</param>
/// <param name="Id">Its <see cref="Visit.Id"/>.</param>
public readonly record struct TaskKey(StepType Type, ulong Id);
