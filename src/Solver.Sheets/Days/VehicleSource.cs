using Solver.Days.Model;

namespace Solver.Sheets.Days;

/// <summary>
/// Where a day's vehicles come from: their own file, or else a worksheet beside the orders that is named Vehicles or
/// Vans, or else a list.
/// </summary>
public sealed record VehicleSource
{
    /// <summary>It may be the orders' own workbook.</summary>
    public NamedFile? File { get; init; }

    /// <summary>What some of its columns hold, each named by its letters or its header.</summary>
    public IReadOnlyDictionary<string, VanField> Columns { get; init; } = new Dictionary<string, VanField>();

    /// <summary>Vans from a form or from an earlier day, each with its id.</summary>
    public IReadOnlyList<Van> Vans { get; init; } = [];

    /// <summary>Whether to take <see cref="Vans"/> even though the orders' workbook lists vehicles.</summary>
    public bool PrefersList { get; init; }

    /// <summary>Depots of earlier days, which a vehicle's row may name.</summary>
    public IReadOnlyList<Site> Depots { get; init; } = [];
}
