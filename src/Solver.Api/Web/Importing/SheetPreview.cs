using Solver.Core.Rounds;
using Solver.Jobs;
using Solver.Sheets;
using Solver.Sheets.Stops;

namespace Solver.Api.Web.Importing;

/// <summary>How a sheet was read.</summary>
/// <param name="Columns">What each column is taken for.</param>
/// <param name="Remarks">The first faults, which must be mended, and then the notices.</param>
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
    private const int MostRemarks = 100;

    public static SheetPreview Of(SheetImport import, StreetTiles? tiles) => new(
        import.Columns,
        [.. import.Remarks.Take(MostRemarks)],
        import.Stops,
        [.. import.Lists.Select(list => new RoundOutline(list.Courier, list.Depot.Row, list.Shift, list.Stops.Count))],
        tiles);
}

/// <summary>A round that a sheet makes.</summary>
/// <param name="Courier">Its courier, if the sheet names one.</param>
/// <param name="DepotRow">The row of its depot.</param>
/// <param name="Shift">In seconds from midnight.</param>
/// <param name="Stops">How many deliveries it has.</param>
internal sealed record RoundOutline(string? Courier, int DepotRow, TimeWindow Shift, int Stops);
