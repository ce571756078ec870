namespace Solver.Core.Cities;

/// <summary>Why a tour is illegal.</summary>
/// <param name="Reason">What is wrong, in words for the user.</param>
/// <param name="Step">The index of the crossing at fault, or null if the fault is the whole tour's.</param>
public sealed record TourFault(string Reason, int? Step = null);
