using System.IO.Packaging;
using ClosedXML.Excel;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Sheets.Tables.Workbooks;

namespace Solver.Sheets.Tables;

/// <summary>Reads .xlsx workbooks as a stream, so that only the cells that hold something take memory.</summary>
internal static class WorkbookTables
{
    /// <summary>Each worksheet that is not hidden.</summary>
    /// <exception cref="BadFileException">The workbook is damaged or too large.</exception>
    public static IEnumerable<Table> Read(NamedFile file)
    {
        try
        {
            var allowance = new WorkbookAllowance(file);
            using var package = Package.Open(new MemoryStream(file.Bytes), FileMode.Open, FileAccess.Read);
            var workbook = new StoredWorkbook(package);
            return TablesOf(workbook, file, allowance, results: null)
                ?? TablesOf(workbook, file, new(file), Calculator.Run(file, workbook))!;
        }
        catch (Exception error) when (error is not (BadFileException or OutOfMemoryException))
        {
            // The libraries throw whatever their parsers do.
            throw new BadFileException(
                file.Name,
                null,
                new Message(
                    "workbook.damaged", "this workbook is damaged, locked or not .xlsx; save it as .xlsx or CSV"));
        }
    }

    /// <returns>Null if a formula has no result in the file, and none have been worked out.</returns>
    private static List<Table>? TablesOf(
        StoredWorkbook workbook,
        NamedFile file,
        WorkbookAllowance allowance,
        Dictionary<(int Sheet, CellAddress Address), XLCellValue>? results)
    {
        var tables = new List<Table>();
        var resultsBySheet = (results ?? []).ToLookup(result => result.Key.Sheet);
        foreach (var sheet in workbook.Worksheets.Where(sheet => sheet.IsVisible))
        {
            var rows = new GatheredRows(file, allowance);
            var lacksResult = false;

            // An array formula also fills cells that the file does not list.
            foreach (var (place, value) in resultsBySheet[sheet.Position])
            {
                rows.Add(place.Address, CellFormat.General.TextOf(value));
            }

            sheet.Read(
                cell =>
                {
                    lacksResult |= cell.LacksResult;
                    var value = results?.GetValueOrDefault((sheet.Position, cell.Address), cell.Value) ?? cell.Value;
                    rows.Add(cell.Address, cell.Format.TextOf(value));
                },
                rows.Merge);
            if (lacksResult && results is null)
            {
                return null;
            }

            tables.Add(new Table(rows.ToList()) { Worksheet = sheet.Name });
        }

        return tables;
    }
}
