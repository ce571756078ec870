using Solver.Core.Rounds;
using Solver.Jobs;
using Solver.Roads;
using Solver.Roads.Calls;
using Solver.Sheets;
using Solver.Sheets.Places;
using Solver.Sheets.Stops;
using Solver.Sheets.Travel;

namespace Solver.Api.Rounds.Importing;

/// <summary>How a sheet was read.</summary>
/// <param name="Columns">What each column is taken for.</param>
/// <param name="Remarks">The faults, which must be mended, then the warnings, and then the notes.</param>
/// <param name="Stops">Its rows, depots too.</param>
/// <param name="Rounds">One for each courier.</param>
/// <param name="Tiles">The street map to draw them on, if the server has one.</param>
internal sealed record SheetPreview(
    IReadOnlyList<Column> Columns,
    IReadOnlyList<Remark> Remarks,
    IReadOnlyList<StopRow> Stops,
    IReadOnlyList<RoundOutline> Rounds,
    StreetTiles? Tiles)
{
    private const int MostRemarks = 1000;

    /// <summary>How many remarks there are beyond those in <see cref="Remarks"/>.</summary>
    public required int MoreRemarks { get; init; }

    /// <summary>Those of a workbook that are not empty.</summary>
    public required IReadOnlyList<string> Worksheets { get; init; }

    /// <summary>The one that is read; null for a text file.</summary>
    public required string? Worksheet { get; init; }

    /// <summary>The row that is read as the header; 0 if there is none.</summary>
    public required int HeaderRow { get; init; }

    /// <summary>The rows that could be the header.</summary>
    public required IReadOnlyList<TopRow> TopRows { get; init; }

    /// <summary>Whether it looks like a matrix of travel times, and not like a list of stops.</summary>
    public required bool IsMatrix { get; init; }

    /// <summary>Whether the sheet alone leaves open what the numbers of the service count.</summary>
    public required bool IsServiceUnitInDoubt { get; init; }

    /// <summary>The traffic as it was read, from midnight on; empty if it has a fault.</summary>
    public required IReadOnlyList<TrafficFactor> Traffic { get; init; }

    /// <summary>How each stop was placed, skipped ones too; none without a router or a geocoder.</summary>
    public required IReadOnlyList<StopPlace> Places { get; init; }

    /// <summary>How far the lookups have come, if they are not done. The same request goes on from there.</summary>
    public required LookupProgress? Pending { get; init; }

    /// <summary>What the server's routers serve, the default first; none if it has no router.</summary>
    public required IReadOnlyList<RouterProfile> Profiles { get; init; }

    public static SheetPreview Of(SheetReading import, StreetTiles? tiles, RoadServices roads) => new(
        import.Columns,
        [.. import.Remarks.Take(MostRemarks)],
        import.Stops,
        [.. ((import as SheetImport)?.Lists ?? []).Select(RoundOutline.Of)],
        tiles)
    {
        MoreRemarks = Math.Max(0, import.Remarks.Count - MostRemarks),
        Worksheets = import.Worksheets,
        Worksheet = import.Worksheet,
        HeaderRow = import.HeaderRow,
        TopRows = import.TopRows,
        IsMatrix = import.IsMatrix,
        IsServiceUnitInDoubt = import.IsServiceUnitInDoubt,
        Traffic = import.Traffic,
        Places = import.Places,
        Pending = import.Pending,
        Profiles = [.. roads.Profiles.Select(name => new RouterProfile(name, roads.KnowsHours(name)))],
    };
}

/// <summary>A kind of vehicle that a router serves.</summary>
/// <param name="Name">Such as car or bike.</param>
/// <param name="KnowsHours">Whether its travel times can be asked for by the time of day.</param>
internal sealed record RouterProfile(string Name, bool KnowsHours);

/// <summary>A round that a sheet makes.</summary>
/// <param name="Courier">Its courier, if the sheet names one.</param>
/// <param name="DepotRow">The row of its depot.</param>
/// <param name="Shift">In seconds from midnight.</param>
/// <param name="Stops">How many deliveries it has.</param>
internal sealed record RoundOutline(string? Courier, int DepotRow, TimeWindow Shift, int Stops)
{
    public static RoundOutline Of(CourierList list) => new(list.Courier, list.Depot.Row, list.Shift, list.Stops.Count);
}
