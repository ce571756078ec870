using Solver.Core.Rounds;

namespace Solver.Sheets.Stops;

/// <summary>One row of a list of stops. Times are seconds from midnight.</summary>
/// <param name="Row">Its row in the sheet.</param>
/// <param name="Index">Its place among the sheet's stops, from 0, and so its row and column in a matrix.</param>
/// <param name="Name">Its name, or else its address.</param>
public sealed record StopRow(int Row, int Index, string Name)
{
    public Contact Contact { get; init; } = Contact.None;

    public Coordinates? Location { get; init; }

    public int Service { get; init; }

    /// <summary>With none, any time will do. A depot's is the shift.</summary>
    public IReadOnlyList<TimeWindow> Windows { get; init; } = [];

    public string? Courier { get; init; }

    /// <summary>Whether its name or its type says that it is a depot.</summary>
    internal bool IsCalledDepot { get; init; }
}
