namespace Solver.Days.Model;

/// <summary>What holds for a whole day.</summary>
/// <param name="Name">What the dispatcher calls it.</param>
/// <param name="Date">All its times count from this date's midnight.</param>
/// <param name="TimeZone">The depot's, by its IANA name, such as Europe/Berlin.</param>
public sealed record DayTerms(string Name, DateOnly Date, string TimeZone)
{
    public const double DefaultSpeed = 30;
    public const int LeastSpeed = 1;
    public const int MostSpeed = 200;

    public Goal Goal { get; init; }

    /// <summary>The router's profile that gives the travel times, such as car; null for estimates.</summary>
    public string? Profile { get; init; }

    /// <summary>For estimates, in km/h.</summary>
    public double Speed { get; init; } = DefaultSpeed;

    /// <summary>In ascending order. The first also holds before its time.</summary>
    public IReadOnlyList<Slowdown> Traffic { get; init; } = [];
}

/// <summary>What a plan makes least, once it has all the orders that fit.</summary>
public enum Goal
{
    /// <summary>The cost of all vans together. Some may then stay at home.</summary>
    LeastCost,

    /// <summary>The time at which the last van is back.</summary>
    EarliestReturn,
}

/// <summary>How much longer all legs take from some time until the next slowdown's.</summary>
/// <param name="From">Seconds from midnight.</param>
/// <param name="Factor">1 leaves the legs as they are.</param>
public sealed record Slowdown(int From, double Factor)
{
    /// <summary>The inverse of the greatest speed factor that a fleet allows.</summary>
    public const double LeastFactor = 0.2;

    public const double MostFactor = 10;
}
