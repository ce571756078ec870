namespace Solver.Sheets.Values;

/// <summary>A time of day, with what its spelling tells beyond that.</summary>
/// <param name="Seconds">From midnight, if it is taken as it stands.</param>
/// <param name="Notation">How it was written.</param>
internal readonly record struct WrittenTime(int Seconds, Notation Notation)
{
    /// <summary>The date beside it, in the form of <see cref="Dates"/>.</summary>
    public string? Date { get; init; }

    /// <summary>Its offset from UTC, such as +0200.</summary>
    public string? Zone { get; init; }

    /// <summary>Whether it may as well mean twelve hours later.</summary>
    public bool MayBePm => Notation == Notation.Bare && Seconds < ClockTimes.Noon;
}

internal enum Notation
{
    /// <summary>An hour from 1 to 12 and no more, as in 4:30.</summary>
    Bare,

    /// <summary>With the half of the day, as in 4:30 pm.</summary>
    TwelveHour,

    /// <summary>As in 04:30 or 16:30.</summary>
    TwentyFourHour,
}

/// <summary>A window as it was written. It has at least one of its ends.</summary>
internal readonly record struct WrittenWindow(WrittenTime? From, WrittenTime? Until);
