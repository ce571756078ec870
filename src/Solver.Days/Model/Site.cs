using Solver.Core.Rounds;

namespace Solver.Days.Model;

/// <summary>A named place, such as a depot.</summary>
/// <param name="Name">What people call it.</param>
/// <param name="Location">Where it is.</param>
public sealed record Site(string Name, Coordinates Location)
{
    public string? Address { get; init; }
}
