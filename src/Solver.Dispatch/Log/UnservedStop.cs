namespace Solver.Dispatch.Log;

/// <summary>A stop that a plan leaves out.</summary>
/// <param name="Stop">Its place in the input, from 0.</param>
/// <param name="Reason">Why; null if it only gave way to others.</param>
public sealed record UnservedStop(int Stop, string? Reason);
