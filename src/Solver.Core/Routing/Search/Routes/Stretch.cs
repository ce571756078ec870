using System.Runtime.CompilerServices;

namespace Solver.Core.Routing.Search.Routes;

/// <summary>
/// Consecutive stops of a route, summed up so that two stretches join in constant time (Vidal, Crainic, Gendreau and
/// Prins, 2013). It is exact for one window at each stop and legs of fixed times.
/// </summary>
/// <param name="Duration">The fewest seconds from the beginning of the first stop to the end of the last.</param>
/// <param name="Earliest">The first beginning that takes no longer than that.</param>
/// <param name="Latest">The last beginning that keeps every window.</param>
internal readonly record struct Stretch(int Duration, int Earliest, int Latest)
{
    /// <summary>The earliest moment at which it can be over.</summary>
    public int End => Earliest + Duration;

    /// <summary>This one, a leg, and then another. Whether the windows can be kept is checked elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Stretch Then(int legSeconds, Stretch next)
    {
        var offset = Duration + legSeconds;
        var waiting = Math.Max(0, next.Earliest - offset - Latest);
        var earliest = Math.Max(next.Earliest - offset, Earliest) - waiting;
        var latest = Math.Max(earliest, Math.Min(next.Latest - offset, Latest));
        return new(offset + waiting + next.Duration, earliest, latest);
    }
}
