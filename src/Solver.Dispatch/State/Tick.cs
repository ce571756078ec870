namespace Solver.Dispatch.State;

/// <summary>A stop that is done with.</summary>
/// <param name="Stop">Its place in the input, from 0.</param>
/// <param name="Time">When it was reported.</param>
/// <param name="Delivered">False if the courier could not deliver.</param>
public sealed record Tick(int Stop, long Time, bool Delivered);
