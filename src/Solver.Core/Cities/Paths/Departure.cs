namespace Solver.Core.Cities.Paths;

/// <summary>A robot that leaves one of a corridor's sources. They sort by source, then time.</summary>
/// <param name="Source">An index into <see cref="Corridor.Sources"/>.</param>
/// <param name="Time">The second.</param>
internal readonly record struct Departure(int Source, int Time) : IComparable<Departure>
{
    private long Key => ((long)Source << 32) + Time;

    public int CompareTo(Departure other) => Key.CompareTo(other.Key);
}
