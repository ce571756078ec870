namespace Solver.Core.Cities.Legs;

/// <summary>What one leg is like over many departures, in seconds.</summary>
/// <param name="Mean">The mean of the whole leg.</param>
/// <param name="Deviation">The standard deviation of the whole leg.</param>
internal readonly record struct LegProfile(int Mean, double Deviation);
