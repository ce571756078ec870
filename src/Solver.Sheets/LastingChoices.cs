using Solver.Sheets.Stops;

namespace Solver.Sheets;

/// <summary>
/// Choices that name content, and not a row's number or a column's letters. They hold after rows and columns are added,
/// moved or deleted, and lapse with what they name.
/// </summary>
public sealed record LastingChoices
{
    /// <summary>The name of the worksheet.</summary>
    public string? Worksheet { get; init; }

    /// <summary>The cells of the header; none if the sheet has no header.</summary>
    public IReadOnlyList<string>? Header { get; init; }

    /// <summary>What some columns hold, each named by its <see cref="Column.Key"/>.</summary>
    public IReadOnlyDictionary<string, Field>? Columns { get; init; }

    /// <summary>The unit of the service, for as long as its numbers leave that in doubt.</summary>
    public TimeUnit? ServiceUnit { get; init; }

    /// <summary>The <see cref="StopRow.Key"/> of the depot.</summary>
    public string? Depot { get; init; }
}
