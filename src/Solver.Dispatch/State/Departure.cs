namespace Solver.Dispatch.State;

/// <summary>A courier's setting out.</summary>
/// <param name="Stop">The stop that it leaves; null for the start.</param>
/// <param name="Time">When.</param>
public sealed record Departure(int? Stop, long Time);
