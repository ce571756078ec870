using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Search;

/// <summary>One start's way to search on real leg times.</summary>
internal interface IRealLegs
{
    /// <summary>Time-blind legs: the mean of each one over the fastest share of its departures.</summary>
    LegMatrix LowerTailMeans(double share);

    /// <summary>The time at one stop, for a departure from another.</summary>
    int TimeAt(int to, int from, int departure);

    /// <summary>The best order that a beam finds, or null if all its partial tours pass a horizon.</summary>
    TimedOrder? RunBeam(Stretch stretch, TreeEstimate estimate, int width, int horizon);
}
