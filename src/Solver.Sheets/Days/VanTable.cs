using Solver.Core.Messages;
using Solver.Sheets.Columns;
using Solver.Sheets.Stops;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Days;

/// <summary>The table of vehicles in a file: what each column holds, and the rows below the header.</summary>
internal sealed class VanTable
{
    private readonly ILookup<VanField, SheetColumn> _byField;

    /// <param name="table">See <see cref="Choose"/>.</param>
    /// <param name="choices">What the user says some columns hold, each named by its letters or its header.</param>
    /// <param name="bareCapacity">See <see cref="VanHeaders.GuessOf"/>.</param>
    /// <param name="remarks">Is told what is amiss with the columns.</param>
    public VanTable(Table table, IReadOnlyDictionary<string, VanField> choices, VanField bareCapacity, Remarks remarks)
    {
        var header = HeaderOf(table);
        IsOfWorkbook = table.Worksheet is not null;
        HeaderWidth = header.Cells.Count;
        var isAside = table.Rows.Where(row => row.Number > header.Number).ToLookup(Asides.IsTotalOrFootnote);
        Rows = [.. isAside[false]];
        VanField? ChoiceFor(SheetColumn column) => choices
            .Where(
                choice => choice.Key == column.Letters || Spelling.Plain(choice.Key) == Spelling.Plain(column.Header))
            .Select(choice => (VanField?)choice.Value).FirstOrDefault();
        var columns = Enumerable.Range(0, table.Width).Select(index => ColumnAt(index, header))
            .Where(column => column.Header != "" || column.Cells.Count > 0)
            .Select(column => (Column: column, Field: ChoiceFor(column) ?? VanHeaders.GuessOf(column, bareCapacity)))
            .ToList();
        Columns = columns.ConvertAll(each => Shown(each.Column, each.Field));
        _byField = columns.Where(each => each.Column.Cells.Count > 0).ToLookup(each => each.Field, each => each.Column);

        foreach (var unread in _byField[VanField.None].Where(column => ChoiceFor(column) is null))
        {
            var doubt = SheetMessages.Unread(unread);
            remarks.Warn(doubt, Question.VehicleColumn, unread.Letters);
        }

        foreach (var row in table.Rows.TakeWhile(row => row != header))
        {
            var text = row.Cells.First(cell => cell != "");
            remarks.Notice(row.Number, SheetMessages.Title(text));
        }

        foreach (var row in isAside[true])
        {
            var text = row.Cells.First(cell => cell != "");
            remarks.Notice(row.Number, new Message("van.aside", $"'{text}' is passed over, as it is not a vehicle"));
        }

        foreach (var (column, _) in columns.Where(each => IsPrice(each.Field)))
        {
            NoteMissingPrices(column, remarks);
        }

        Check(header.Number, remarks);
    }

    public IReadOnlyList<TableRow> Rows { get; }

    public IReadOnlyList<VanColumn> Columns { get; }

    public bool IsOfWorkbook { get; }

    public int HeaderWidth { get; }

    /// <summary>The worksheet whose name says so, or else the table whose header names the most fields.</summary>
    public static Table Choose(IReadOnlyList<Table> tables) =>
        tables.MaxBy(table => (VanHeaders.NamesVehicles(table.Worksheet), FieldsIn(HeaderOf(table))))!;

    public SheetColumn? ColumnOf(VanField field) => _byField[field].FirstOrDefault();

    /// <summary>A row's cells for a field, without the blank ones.</summary>
    public List<string> Cells(TableRow row, VanField field) =>
        [.. _byField[field].Select(column => row[column.Index]).Where(cell => !IsBlank(cell, field))];

    private static bool IsPrice(VanField field) =>
        field is VanField.FixedCost or VanField.CostPerHour or VanField.CostPerKm;

    private static bool IsBlank(string cell, VanField field) =>
        field == VanField.Name ? Spelling.IsBlankName(cell) : Spelling.IsBlank(cell);

    private static TableRow HeaderOf(Table table) => table.Rows.Take(HeaderFinder.MostTitleRows).MaxBy(FieldsIn)!;

    /// <summary>A row with figures is a van's, though its words may be those of a header.</summary>
    private static int FieldsIn(TableRow row) => row.Cells.Any(CellShapes.IsFigure)
        ? 0
        : row.Cells.Where(cell => cell != "").Select(cell => VanHeaders.GuessOf(new(0, cell, []), VanField.Weight))
            .Distinct().Count(field => field != VanField.None);

    private static VanColumn Shown(SheetColumn column, VanField field) =>
        new(
            column.Header == "" ? column.Letters : column.Content,
            column.Letters,
            column.Header,
            field,
            column.Shown.Samples);

    private SheetColumn ColumnAt(int index, TableRow header) =>
        new(index, header[index], [.. Rows.Select(row => row[index]).Where(cell => !Spelling.IsBlankName(cell))]);

    /// <summary>A van whose price is unknown would seem the cheapest.</summary>
    private void NoteMissingPrices(SheetColumn column, Remarks remarks)
    {
        foreach (var row in Rows.Where(row => row[column.Index] != "" && Spelling.IsBlank(row[column.Index])))
        {
            var notice = new Message("van.noPrice", $"'{row[column.Index]}' is taken as a price of 0");
            remarks.Notice(row.Number, notice.At(column.Label));
        }
    }

    private void Check(int headerRow, Remarks remarks)
    {
        if (Rows.Count == 0)
        {
            remarks.Fault(null, new Message("van.noRows", "there are no vehicles below the header"));
            return;
        }

        if (!_byField.Contains(VanField.Name))
        {
            var fault = new Message("van.noNames", "no column names the vehicles; head one Name, Van or Driver");
            remarks.Fault(headerRow, fault, Question.VehicleColumn);
        }

        var single = _byField.Where(rivals => rivals.Key is not (VanField.None or VanField.Name or VanField.Skills));
        foreach (var rivals in single.Select(rivals => rivals.ToList()))
        {
            if (rivals is [var one, var other, ..])
            {
                remarks.Fault(headerRow, SheetMessages.Twins(one, other), Question.VehicleColumn);
            }
        }
    }
}
