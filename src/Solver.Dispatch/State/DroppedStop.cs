namespace Solver.Dispatch.State;

/// <summary>A stop that the courier set out with, and that no longer fits. It is driven to after the others.</summary>
/// <param name="Stop">Its place in the input, from 0.</param>
/// <param name="Reason">Why it does not fit.</param>
/// <param name="Arrival">When the courier gets there all the same; null if it cannot.</param>
/// <param name="Waiting">The seconds until its window opens.</param>
public sealed record DroppedStop(int Stop, string Reason, long? Arrival, long Waiting);
