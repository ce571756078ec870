namespace Solver.Dispatch.State;

/// <summary>A stop in a plan.</summary>
/// <param name="Stop">Its place in the input, from 0.</param>
/// <param name="Arrival">When the courier gets there.</param>
/// <param name="Waiting">The seconds until its window opens.</param>
public sealed record PlannedVisit(int Stop, long Arrival, long Waiting);
