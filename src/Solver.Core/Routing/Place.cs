namespace Solver.Core.Rounds;

/// <summary>Where a round starts, stops or ends.</summary>
/// <param name="Index">Its row and column in the travel times.</param>
/// <param name="Location">Where it is on a map, if that is known.</param>
public readonly record struct Place(int Index, Coordinates? Location = null);
