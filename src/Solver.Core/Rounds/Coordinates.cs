namespace Solver.Core.Rounds;

/// <summary>A point on the globe, in degrees. It serves maps only.</summary>
/// <param name="Longitude">East of Greenwich.</param>
/// <param name="Latitude">North of the equator.</param>
public readonly record struct Coordinates(double Longitude, double Latitude);
