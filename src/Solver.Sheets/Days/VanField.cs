namespace Solver.Sheets.Days;

/// <summary>What a column of a list of vehicles holds.</summary>
public enum VanField
{
    /// <summary>Nothing that a plan needs.</summary>
    None,

    /// <summary>Several such columns are joined, such as a van's and its driver's.</summary>
    Name,
    Weight,
    Volume,
    Pieces,

    /// <summary>Both ends in one cell, such as 8:00-16:00.</summary>
    Shift,
    ShiftStart,
    ShiftEnd,

    /// <summary>A depot's name, a pair of coordinates or an address.</summary>
    Start,
    StartLatitude,
    StartLongitude,

    /// <summary>Likewise, or "last stop".</summary>
    End,
    EndLatitude,
    EndLongitude,

    /// <summary>Its length, in minutes unless the header or the cell names a unit.</summary>
    Break,

    /// <summary>When the break may begin. Without a length, it is the break itself.</summary>
    BreakWindow,
    BreakFrom,
    BreakUntil,
    Skills,
    FixedCost,
    CostPerHour,
    CostPerKm,
    MostStops,
    Phone,
}

/// <summary>How one column of a list of vehicles was read.</summary>
/// <param name="Key">Names it in a user's choices, wherever it moves.</param>
/// <param name="Letters">Its name in a spreadsheet, such as C.</param>
/// <param name="Header">Its header.</param>
/// <param name="Field">What it is taken for.</param>
/// <param name="Samples">Its first few values.</param>
public sealed record VanColumn(
    string Key, string Letters, string Header, VanField Field, IReadOnlyList<string> Samples);
