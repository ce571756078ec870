namespace Solver.Core.Cities.Legs;

/// <summary>
/// An ordinary, symmetric travelling salesman problem whose shortest tour bounds the trip: an order ends no earlier
/// than its length allows.
/// </summary>
/// <param name="Lengths">
/// Each leg's length in any unit, equal in both directions; 0 between a closed trip's ends.
/// </param>
/// <param name="LengthStep">Any two orders' lengths differ by a multiple of this.</param>
/// <param name="EarliestEnd">The time before which no order of at least some length ends. It never falls.</param>
/// <param name="IsExact">Whether every order ends at exactly that time, so that the shortest is optimal.</param>
internal sealed record LengthRelaxation(LegMatrix Lengths, int LengthStep, Func<int, int> EarliestEnd, bool IsExact);
