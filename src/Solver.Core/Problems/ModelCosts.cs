namespace Solver.Core.Problems;

/// <summary>How dear a <see cref="TravelModel"/>'s legs are, by which the search chooses its methods.</summary>
/// <param name="Nodes">
/// The nodes of the network through which a leg is a shortest path; the stops, if legs are looked up.
/// </param>
/// <param name="HasCheapRows">Whether a beam can afford exact legs to all stops from every departure.</param>
/// <param name="TimerBytes">The memory of each <see cref="LegTimer"/> in use.</param>
internal readonly record struct ModelCosts(int Nodes, bool HasCheapRows, long TimerBytes);
