using Solver.Core.Messages;
using Solver.Roads.Calls;
using Solver.Sheets.Columns;
using Solver.Sheets.Places;
using Solver.Sheets.Stops;
using Solver.Sheets.Tables;
using Solver.Sheets.Travel;

namespace Solver.Sheets;

/// <summary>A dispatcher's list of stops, as far as it could be read, whatever is then made of it.</summary>
/// <remarks>Every step runs, whatever the ones before it found, so that all faults come at once.</remarks>
public abstract class SheetReading
{
    private readonly List<Remark> _remarks = [];

    private protected SheetReading(NamedFile sheet, ImportSettings settings)
    {
        Notes = new(sheet.Name, _remarks);
        Traffic = Notes.Attempt(() => TrafficFactors.Parse(settings.Traffic ?? "")) ?? [];
    }

    /// <summary>The faults, then the warnings, and then the notes.</summary>
    public IReadOnlyList<Remark> Remarks =>
        [.. _remarks.Distinct().OrderBy(remark => (!remark.IsFault, !remark.IsWarning, remark.Row))];

    /// <summary>
    /// Whether nothing can be made of it yet. That is also so while a lookup is <see cref="Pending"/>.
    /// </summary>
    public bool HasFault => Pending is not null || _remarks.Exists(remark => remark.IsFault);

    /// <summary>How far the lookup had come, if it has paused. Reading the sheet again goes on from there.</summary>
    public LookupProgress? Pending { get; private protected set; }

    /// <summary>How each stop was placed, skipped ones too. It is empty without a router or a geocoder.</summary>
    public IReadOnlyList<StopPlace> Places { get; private protected set; } = [];

    /// <summary>Those of a workbook that are not empty.</summary>
    public IReadOnlyList<string> Worksheets { get; private set; } = [];

    /// <summary>The one that is read; null for a text file.</summary>
    public string? Worksheet { get; private set; }

    /// <summary>The row that is read as the header; 0 if there is none.</summary>
    public int HeaderRow { get; private set; }

    /// <summary>The rows that could be the header.</summary>
    public IReadOnlyList<TopRow> TopRows { get; private set; } = [];

    /// <summary>Whether it looks like a matrix of travel times, and not like a list of stops.</summary>
    public bool IsMatrix { get; private set; }

    /// <summary>Whether the sheet alone leaves open what the numbers of the service count.</summary>
    public bool IsServiceUnitInDoubt { get; private set; }

    /// <summary>The traffic as it was read, from midnight on; empty if it has a fault.</summary>
    public IReadOnlyList<TrafficFactor> Traffic { get; }

    public IReadOnlyList<Column> Columns { get; private set; } = [];

    /// <summary>Depots too, in the sheet's order.</summary>
    public IReadOnlyList<StopRow> Stops { get; private protected set; } = [];

    private protected Remarks Notes { get; }

    /// <summary>
    /// Whether a router may be asked. Mending any fault but a place's may change all that would be fetched.
    /// </summary>
    private protected bool IsSound => _remarks.TrueForAll(remark => !remark.IsFault || remark.Asks == Question.Place);

    /// <summary>Finds the table of stops among a file's, and reads it as far as its rows.</summary>
    private protected (StopTable Table, List<StopRow> Rows) ReadRows(
        IReadOnlyList<Table> tables, ImportSettings settings)
    {
        var table = StopTable.Read(HeadedTable.Choose(tables, settings, Notes), settings, Notes);
        Worksheets = [.. tables.Select(each => each.Worksheet).OfType<string>()];
        Worksheet = table.Table.Worksheet;
        HeaderRow = table.Header.Number;
        TopRows = [.. table.Table.Rows.Take(HeaderFinder.MostTitleRows).Select(TopRow.Of)];
        var used = table.Columns.Where(column => column.Header != "" || column.Cells.Count > 0);
        Columns = [.. used.Select(column => column.Shown)];
        IsMatrix = MatrixLayout.LooksLikeMatrix(table.Table);
        if (IsMatrix && !table.HasCoordinates && settings.Matrices.Count == 0)
        {
            Notes.Fault(
                null,
                new Message(
                    "sheet.isMatrix",
                    "this looks like a matrix of travel times; give it together with its sheet of stops"));
        }

        var reader = new StopReader(table, settings, Notes);
        IsServiceUnitInDoubt = reader.IsServiceUnitInDoubt;
        var rows = reader.Read();
        if (rows.Count == 0)
        {
            Notes.Fault(null, new Message("sheet.noStops", "there are no stops below the header"));
        }

        return (table, rows);
    }
}
