using Solver.Core.Rounds;

namespace Solver.Roads.Addresses;

/// <summary>A place that a geocoder offers for an address.</summary>
/// <param name="Label">Its whole address, as the geocoder writes it.</param>
/// <param name="Location">Where it is.</param>
/// <param name="IsExact">Whether it is the very house, and not only its street or a like one.</param>
public sealed record Candidate(string Label, Coordinates Location, bool IsExact);
