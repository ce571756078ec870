namespace Solver.Core.Rounds;

/// <summary>What a round may hold. Together these keep every time of the search within 32 bits.</summary>
internal static class RoundLimits
{
    public const int MostJobs = 250;
    public const int MostPeriods = 300;
    public const int MostWindows = 100;
    public const int LongestDescription = 1000;

    /// <summary>Of one leg or one service: 20 days.</summary>
    public const int MostSeconds = 20 * Day;

    /// <summary>How long after the start a window may open.</summary>
    public const int LatestOpening = 366 * Day;

    /// <summary>As a Unix timestamp this is the year 5138 in seconds, and 1973 in milliseconds.</summary>
    public const long EndOfTime = 100_000_000_000;

    private const int Day = 86_400;
}
