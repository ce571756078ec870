namespace Solver.Core.Routing.Search.Model;

/// <summary>When a vehicle stops for a break, and when the break begins.</summary>
internal readonly record struct Pause(int Halts, int Begins);
