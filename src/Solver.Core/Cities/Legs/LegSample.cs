namespace Solver.Core.Cities.Legs;

/// <summary>What one exact search from one departure showed.</summary>
/// <param name="Stop">The stop left.</param>
/// <param name="Time">When it was left.</param>
/// <param name="Exact">The set of stops for which <paramref name="Earliest"/> is exact.</param>
/// <param name="Earliest">By stop: a lower bound on the time there.</param>
internal readonly record struct LegSample(int Stop, int Time, ulong Exact, int[] Earliest);
