namespace Solver.Core.Routing;

/// <summary>What a fleet may hold. These keep the search's times within 32 bits, and its sums within 64.</summary>
public static class RoutingLimits
{
    /// <summary>A shipment is two tasks.</summary>
    public const int MostTasks = 5000;

    /// <summary>Of one fleet.</summary>
    public const int MostVehicles = 500;

    /// <summary>The rows of a matrix: a place for each task, and a start and an end for each vehicle.</summary>
    public const int MostPlaces = MostTasks + (2 * MostVehicles);

    internal const int MostDimensions = 16;
    internal const int MostBreaks = 8;
    internal const int MostPriority = 100;
    internal const int MostPeriods = 300;
    internal const int MostWindows = 100;

    /// <summary>Of one leg in any period, one setup, one service or one break: 20 days.</summary>
    internal const int MostSeconds = 20 * Day;

    /// <summary>How long after <see cref="RoutingProblem.Dawn"/> a shift, a window or a break may open.</summary>
    internal const int LatestOpening = 366 * Day;

    /// <summary>Of one dimension of an amount. A capacity may be any larger.</summary>
    internal const long MostAmount = 1_000_000_000_000;

    /// <summary>Of each of a vehicle's prices, and of a change.</summary>
    internal const long MostPrice = 1_000_000_000;

    /// <summary>Of one leg's metres or cost.</summary>
    internal const int MostLength = 500_000_000;

    /// <summary>The range of a vehicle's speed factor, and of one of traffic.</summary>
    internal const double LeastSpeedFactor = 0.1;

    internal const double MostSpeedFactor = 5;

    /// <summary>As a Unix timestamp this is the year 5138 in seconds, and 1973 in milliseconds.</summary>
    public const long EndOfTime = 100_000_000_000;

    /// <summary>The characters of a description, an address, a phone number, a note or a name.</summary>
    internal const int LongestText = 1000;

    /// <summary>The entries of all matrices together, which is a little more than four of the largest.</summary>
    internal const int MostCells = 150_000_000;

    private const int Day = 86_400;
}
