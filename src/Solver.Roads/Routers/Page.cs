using Solver.Core.Rounds;

namespace Solver.Roads.Routers;

/// <summary>One request's part of a matrix. Its cells are by source and then by target.</summary>
/// <param name="Sources">The places that are left.</param>
/// <param name="Targets">The places that are reached.</param>
/// <param name="Seconds">Or <see cref="TrafficPeriod.NoWay"/>.</param>
/// <param name="Metres">0 where there is no way.</param>
internal sealed record Page(Waypoint[] Sources, Waypoint[] Targets, int[] Seconds, int[] Metres)
{
    /// <summary>About what it takes in memory.</summary>
    public long Bytes => (2L * sizeof(int) * Seconds.Length) + (24L * (Sources.Length + Targets.Length)) + 200;
}

/// <summary>A place, as a router has met it.</summary>
/// <param name="At">Where it was asked for.</param>
/// <param name="MetresToRoad">How far it was moved to reach a road; infinite if the map has none for it.</param>
internal readonly record struct Waypoint(Coordinates At, double MetresToRoad);

/// <summary>The way from one place to the next.</summary>
/// <param name="Line">Along the streets. It has a point at least.</param>
/// <param name="Seconds">The driving.</param>
public sealed record StreetLeg(IReadOnlyList<Coordinates> Line, double Seconds);
