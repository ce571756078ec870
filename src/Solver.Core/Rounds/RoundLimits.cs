namespace Solver.Core.Rounds;

/// <summary>What a round may hold. Together these keep every time of the search within 32 bits.</summary>
public static class RoundLimits
{
    /// <summary>Of one round.</summary>
    public const int MostJobs = 250;

    /// <summary>The characters of a description, an address, a phone number or a note.</summary>
    public const int LongestDescription = 1000;

    internal const int MostPeriods = 300;
    internal const int MostWindows = 100;

    /// <summary>Of one leg or one service: 20 days.</summary>
    internal const int MostSeconds = 20 * Day;

    /// <summary>How long after the start a window may open.</summary>
    internal const int LatestOpening = 366 * Day;

    /// <summary>As a Unix timestamp this is the year 5138 in seconds, and 1973 in milliseconds.</summary>
    internal const long EndOfTime = 100_000_000_000;

    private const int Day = 86_400;
}
