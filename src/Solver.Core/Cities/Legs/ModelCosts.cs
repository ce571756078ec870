using Solver.Core.Problems;

namespace Solver.Core.Cities.Legs;

/// <summary>How costly a <see cref="TravelModel"/>'s legs are, by which the search chooses its methods.</summary>
/// <param name="Nodes">
/// The nodes of the network through which a leg is a shortest path; the stops, if legs are looked up.
/// </param>
/// <param name="HasCheapRows">Whether a beam can afford exact legs to all stops from every departure.</param>
internal readonly record struct ModelCosts(int Nodes, bool HasCheapRows)
{
    /// <summary>Each thread holds a <see cref="LegTimer"/>, which is largest on the costliest legs.</summary>
    public MemoryCosts Memory { get; init; }
}
