namespace Solver.Core.Fleets;

/// <summary>How long a solution took, in milliseconds.</summary>
/// <param name="Loading">Reading the problem, where the process that solved it did that.</param>
/// <param name="Solving">The search until it was found, over all passes.</param>
public readonly record struct ComputingTimes(long Loading, long Solving);
