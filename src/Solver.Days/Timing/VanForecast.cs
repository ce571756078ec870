using Solver.Core.Rounds;
using Solver.Days.Model;

namespace Solver.Days.Timing;

/// <summary>How the rest of one van's day is expected to go. Times are seconds from midnight.</summary>
/// <param name="Stops">Its open stops, in their order.</param>
/// <param name="Leaves">When it leaves its start, or has; null if it stays there.</param>
/// <param name="Returns">When it is at its end, or was; null if it stays, or is out of service.</param>
public sealed record VanForecast(IReadOnlyList<TimedStop> Stops, int? Leaves, int? Returns)
{
    /// <summary>The driver's break, if it is still to come.</summary>
    public TimedBreak? Break { get; init; }

    /// <summary>Of the whole day, with what it has driven.</summary>
    public long Metres { get; init; }

    /// <summary>The most that it has aboard from now on, in each dimension.</summary>
    public Load Peak { get; init; }

    /// <summary>The rules that it breaks.</summary>
    public IReadOnlyList<Finding> Breaches { get; init; } = [];

    /// <summary>The seconds by which its next report is overdue.</summary>
    public int Overdue { get; init; }

    /// <summary>From its leaving to its return.</summary>
    public int Seconds => Math.Max(0, Returns - Leaves ?? 0);

    /// <summary>Of the whole day, by the van's prices.</summary>
    public decimal Cost { get; init; }
}

/// <summary>A stop with its expected times.</summary>
/// <param name="Key">Names it.</param>
/// <param name="Stop">Where it is.</param>
/// <param name="Arrival">When the van gets there.</param>
/// <param name="Begins">When its service begins.</param>
/// <param name="Departure">When the van drives on.</param>
public sealed record TimedStop(StopKey Key, OrderStop Stop, int Arrival, int Begins, int Departure);

/// <summary>A break with its expected time.</summary>
/// <param name="Time">From its beginning to its end, in seconds from midnight.</param>
/// <param name="AfterStops">How many of the open stops come before it.</param>
public sealed record TimedBreak(TimeWindow Time, int AfterStops);
