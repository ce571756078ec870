using Solver.Core.Rounds;

namespace Solver.Sheets.Travel;

/// <summary>Travel times from a file, before they are held against the stops.</summary>
/// <param name="Seconds">By place left and place reached; as many rows as columns. Null is no way.</param>
internal sealed record Matrix(IReadOnlyList<IReadOnlyList<double?>> Seconds)
{
    /// <summary>Where a routing service put each row's place, as far as it says.</summary>
    public IReadOnlyList<SnappedPlace?> Sources { get; init; } = [];

    /// <summary>Likewise for each column.</summary>
    public IReadOnlyList<SnappedPlace?> Destinations { get; init; } = [];

    /// <summary>The label before each row, if the rows have labels.</summary>
    public IReadOnlyList<string> RowLabels { get; init; } = [];

    /// <summary>The label above each column, if the columns have labels.</summary>
    public IReadOnlyList<string> ColumnLabels { get; init; } = [];

    /// <summary>Whether the file leaves the unit open.</summary>
    public bool IsUnitAssumed { get; init; }
}

/// <summary>The point on a road that a routing service has taken for a place.</summary>
/// <param name="At">That point.</param>
/// <param name="MovedMetres">How far it lies from the place that was asked for, if the service says.</param>
internal sealed record SnappedPlace(Coordinates At, double? MovedMetres);
