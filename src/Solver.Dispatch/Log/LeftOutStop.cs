namespace Solver.Dispatch.Log;

/// <summary>A stop that a plan leaves out, as the log keeps it.</summary>
/// <param name="Stop">Its place in the input, from 0.</param>
/// <param name="Reason">Why; null if it only gave way to others.</param>
public sealed record LeftOutStop(int Stop, string? Reason);
