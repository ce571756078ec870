namespace Solver.Core.Rounds;

/// <summary>A point on the globe, in degrees. The search does not look at it.</summary>
/// <param name="Longitude">East of Greenwich.</param>
/// <param name="Latitude">North of the equator.</param>
public readonly record struct Coordinates(double Longitude, double Latitude);
