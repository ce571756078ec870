using Solver.Core.Rounds;

namespace Solver.Sheets.Stops;

/// <summary>One row of a list of stops. Times are seconds from midnight.</summary>
/// <param name="Row">Its row in the sheet.</param>
/// <param name="Index">Its place among the sheet's stops, from 0, and so its row and column in a matrix.</param>
/// <param name="Name">Its name, or else its address, its order's number or its row.</param>
public sealed record StopRow(int Row, int Index, string Name)
{
    public Contact Contact { get; init; } = Contact.None;

    public Coordinates? Location { get; init; }

    public int Service { get; init; }

    /// <summary>With none, any time will do. A depot's is the shift.</summary>
    public IReadOnlyList<TimeWindow> Windows { get; init; } = [];

    public string? Courier { get; init; }

    /// <summary>Names it in <see cref="LastingChoices"/>, wherever it moves.</summary>
    public string Key { get; init; } = "";

    /// <summary>Its cell in the column of types.</summary>
    internal string Type { get; init; } = "";

    /// <summary>Its times as they were written. They become <see cref="Windows"/> once the shift is known.</summary>
    internal WrittenHours Hours { get; init; } = WrittenHours.None;

    /// <summary>Whether a fault already says why it has no <see cref="Location"/>.</summary>
    internal bool HasBadLocation { get; init; }

    /// <summary>Whether its cells have slipped out of their columns, so that none of them was read.</summary>
    internal bool IsGarbled { get; init; }
}
