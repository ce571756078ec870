using Solver.Core.Messages;
using Solver.Sheets.Columns;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

internal static class CellReader
{
    /// <summary>
    /// Reads one cell. It gives null for a blank cell, and for a bad one, whose fault names the row and the column.
    /// </summary>
    public static T? Read<T>(this SheetColumn? column, TableRow row, Func<string, T> parse, Remarks remarks)
        where T : struct
    {
        try
        {
            return column is null || Spelling.IsBlank(row[column.Index]) ? null : parse(row[column.Index]);
        }
        catch (FormatException error)
        {
            remarks.Fault(row.Number, Message.Of(error).At(column!.Label));
            return null;
        }
    }
}
