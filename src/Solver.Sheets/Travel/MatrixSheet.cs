using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Sheets.Stops;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Travel;

/// <summary>
/// Reads a matrix from CSV or a workbook: seconds, unless its corner or a title names another unit. It may have labels
/// above and before its numbers. An empty cell is no way.
/// </summary>
internal static class MatrixSheet
{
    private const int MostBadCells = 100;

    /// <exception cref="BadFileException">It is not for so many stops, or has many cells that are no times.</exception>
    public static Matrix Read(NamedFile file, IReadOnlyList<StopRow> stops, Remarks remarks)
    {
        var tables = TableReader.Read(file);
        // A workbook may have a cover before its matrix.
        var table = tables.FirstOrDefault(each => Math.Min(each.Rows.Count, each.Width) >= stops.Count, tables[0]);
        var (rows, columns, header, labelColumn) =
            MatrixLayout.ByNames(table, stops) ?? MatrixLayout.BySize(table, stops.Count, file.Name);
        var unit = table.Rows.TakeWhile(row => row.Number <= (header?.Number ?? rows[0].Number - 1))
            .Select(row => Spans.UnitIn(row == header ? row[labelColumn ?? 0] : row.Cells.First(cell => cell != "")))
            .LastOrDefault(unit => unit > 0);
        var mark = table.Worksheet is not null
            ? '.'
            : rows.SelectMany(row => columns.Select(column => row[column])).Select(Numbers.DecimalMarkOf)
                .FirstOrDefault(mark => mark is not null);
        var badCells = 0;
        return new([.. rows.Select(row => columns.Select(column => Read(row, column)).ToArray())])
        {
            RowLabels = labelColumn is { } labels ? [.. rows.Select(row => row[labels])] : [],
            ColumnLabels = header is null ? [] : [.. columns.Select(column => header[column])],
            IsUnitAssumed = unit is null,
        };

        double? Read(TableRow row, int column)
        {
            try
            {
                return Spelling.IsBlank(row[column]) ? null : Spans.Parse(row[column], unit ?? 1, mark);
            }
            catch (FormatException error)
            {
                remarks.Fault(row.Number, Message.Of(error).At(Table.LettersOf(column)));
                return ++badCells < MostBadCells
                    ? null
                    : throw new BadFileException(
                        file.Name,
                        null,
                        new Message("matrix.tooManyBadCells", "too many cells are no times; is this a matrix?"));
            }
        }
    }
}
