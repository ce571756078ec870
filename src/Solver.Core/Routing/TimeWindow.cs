namespace Solver.Core.Rounds;

/// <summary>A span of time, both ends included. Moments are seconds from some midnight, or Unix timestamps.</summary>
/// <param name="Start">Its first second.</param>
/// <param name="End">Its last second.</param>
public readonly record struct TimeWindow(long Start, long End);
