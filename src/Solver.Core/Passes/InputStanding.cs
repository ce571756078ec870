namespace Solver.Core.Passes;

/// <summary>What the <see cref="SharingPolicy"/> needs to know of one input.</summary>
/// <param name="Size">Any measure that grows with the problem, the same for all inputs: crossings, or bytes.</param>
/// <param name="HasTour">Whether it has a legal tour.</param>
/// <param name="Retired">Whether it needs no more passes: it is proven, illegal or given up.</param>
/// <param name="Running">How many of its passes are under way or queued.</param>
/// <param name="Spent">The time of its finished passes, plus the time granted to the running ones.</param>
/// <param name="Promise"><see cref="LearntState.Promise"/> of its newest state.</param>
public readonly record struct InputStanding(
    long Size, bool HasTour, bool Retired, int Running, TimeSpan Spent, double Promise);
