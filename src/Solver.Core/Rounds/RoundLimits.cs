using Solver.Core.Routing;

namespace Solver.Core.Rounds;

/// <summary>What a round may hold. Together these keep every time of the search within 32 bits.</summary>
public static class RoundLimits
{
    /// <summary>Of one round.</summary>
    public const int MostJobs = 250;

    /// <summary>The characters of a description, an address, a phone number or a note.</summary>
    public const int LongestDescription = RoutingLimits.LongestText;

    internal const int MostPeriods = RoutingLimits.MostPeriods;
    internal const int MostWindows = RoutingLimits.MostWindows;

    /// <summary>How long after the start a window may open.</summary>
    internal const int LatestOpening = RoutingLimits.LatestOpening;

    /// <summary>A whole depot's places, of which one round uses a few. It bounds the memory, at 100 MB.</summary>
    internal const int MostPlaces = 5000;
}
