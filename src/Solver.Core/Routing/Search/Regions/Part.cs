namespace Solver.Core.Routing.Search.Regions;

/// <summary>A part of a plan that can be searched by itself.</summary>
/// <param name="Vehicles">Those whose routes it holds. There is at least one.</param>
/// <param name="LeftOut">Jobs and pickups on no route, which those vehicles may take.</param>
internal sealed record Part(int[] Vehicles, int[] LeftOut);
