using Solver.Core.Rounds;
using Solver.Roads.Geometry;

namespace Solver.Days.Travel;

/// <summary>The way from one place to another, without traffic.</summary>
/// <param name="Seconds">Or <see cref="TrafficPeriod.NoWay"/>.</param>
/// <param name="Metres">0 if there is no way.</param>
public readonly record struct Leg(int Seconds, int Metres)
{
    public static Leg None => new(TrafficPeriod.NoWay, 0);

    public bool HasWay => Seconds != TrafficPeriod.NoWay;
}

/// <summary>The legs among a day's places. They never change, so threads share them.</summary>
public interface ILegs
{
    Leg Between(Coordinates origin, Coordinates destination);
}

/// <summary>Legs by the straight line.</summary>
/// <param name="speed">In km/h.</param>
public sealed class EstimatedLegs(double speed) : ILegs
{
    /// <summary>Town roads are about this much longer than the straight line.</summary>
    private const double Detour = 1.3;

    public Leg Between(Coordinates origin, Coordinates destination)
    {
        var metres = MetresBetween(origin, destination);
        return SecondsFor(metres) is { } seconds ? new((int)Math.Round(seconds), (int)Math.Round(metres)) : Leg.None;
    }

    /// <summary>Not yet rounded, for a caller that scales them. Null is no way.</summary>
    public double? SecondsBetween(Coordinates origin, Coordinates destination) =>
        SecondsFor(MetresBetween(origin, destination));

    private static double MetresBetween(Coordinates origin, Coordinates destination) =>
        Sphere.Metres(origin, destination) * Detour;

    private double? SecondsFor(double metres)
    {
        // A stop that is days away has wrong coordinates, and is better left unserved.
        var seconds = metres / 1000 / speed * TimeSpan.SecondsPerHour;
        return seconds <= TimeSpan.SecondsPerDay ? seconds : null;
    }
}
