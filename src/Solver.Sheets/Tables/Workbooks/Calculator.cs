using System.Text.RegularExpressions;
using ClosedXML.Excel;
using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Sheets.Tables.Workbooks;

/// <summary>
/// Works out the formulas whose results are not in the file, as in one that a script wrote. The library that does so
/// needs a workbook in memory, and gets a copy of nothing but the cells, names and tables.
/// </summary>
internal sealed partial class Calculator(NamedFile file, StoredWorkbook stored) : IDisposable
{
    private const int MostCells = 250_000;
    private const int MostFormulas = 50_000;
    private const int MostFormulaLetters = 2_000_000;

    /// <summary>Excel's limit.</summary>
    private const int LongestFormula = 8192;

    /// <summary>How many names may stand one for the next.</summary>
    private const int LongestChainOfNames = 8;

    /// <summary>The library recurses for each operator of a formula, and a stack overflow ends the process.</summary>
    private const int StackBytes = 256 << 20;

    private readonly XLWorkbook _copy = new();
    private readonly Dictionary<int, IXLWorksheet> _sheetsByPosition = [];
    private readonly Dictionary<(int Sheet, CellAddress Address), XLCellValue> _results = [];
    private long _cells;
    private long _formulas;
    private long _formulaLetters;

    /// <summary>Each missing result, by the position of its worksheet and its address.</summary>
    /// <exception cref="BadFileException">There is too much to work out, or a formula cannot be.</exception>
    public static Dictionary<(int Sheet, CellAddress Address), XLCellValue> Run(NamedFile file, StoredWorkbook stored)
    {
        using var calculator = new Calculator(file, stored);
        var work = new Task(calculator.WorkOut);
        var thread = new Thread(() => work.RunSynchronously(TaskScheduler.Default), StackBytes);
        thread.Start();
        thread.Join();
        try
        {
            work.GetAwaiter().GetResult();
            return calculator._results;
        }
        catch (Exception error) when (error is not (BadFileException or OutOfMemoryException))
        {
            throw calculator.Unable();
        }
    }

    public void Dispose() => _copy.Dispose();

    /// <summary>A word that is not quoted, and is no worksheet, function or table.</summary>
    [GeneratedRegex("""'[^']*'|"[^"]*"|(?>[\w.\\]+)(?![!(\[])""")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?>[\w.]+)(?=\[)")]
    private static partial Regex TableName();

    /// <summary>The library drops one apostrophe from the start of a text.</summary>
    private static void SetValue(IXLCell cell, XLCellValue value) =>
        cell.Value = value.IsText && value.GetText().StartsWith('\'') ? $"'{value.GetText()}" : value;

    private void WorkOut()
    {
        foreach (var sheet in stored.Worksheets)
        {
            _sheetsByPosition[sheet.Position] = _copy.AddWorksheet(sheet.Name);
            CopyTables(sheet);
        }

        var wanted = stored.Worksheets.SelectMany(sheet => CopyCells(sheet).Where(_ => sheet.IsVisible)
            .Select(address => (Sheet: sheet.Position, Address: address))).ToList();
        CopyNames();
        foreach (var (sheet, address) in wanted)
        {
            _results[(sheet, address)] = _sheetsByPosition[sheet].Cell(address.Row, address.Column).Value;
        }
    }

    /// <returns>The cells that lack a result.</returns>
    private List<CellAddress> CopyCells(StoredWorksheet source)
    {
        var sheet = _sheetsByPosition[source.Position];
        var lacking = new List<CellAddress>();
        var groups = new Dictionary<int, string>();
        source.Read(cell =>
        {
            Count(cells: 1);
            var target = sheet.Cell(cell.Address.Row, cell.Address.Column);
            if (cell.IsInHiddenRow)
            {
                target.WorksheetRow().Hide();
            }

            if (cell.Formula is { Group: { } group, Text: not "" and var text })
            {
                // In this form a formula reads the same in every cell to which it was copied.
                target.FormulaA1 = Counted(text);
                groups[group] = target.FormulaR1C1;
            }

            if (cell.LacksResult)
            {
                lacking.AddRange(CopyFormula(cell.Formula!, target, groups));
            }
            else if (!target.HasArrayFormula)
            {
                SetValue(target, cell.Value);
            }
        });
        return lacking;
    }

    /// <returns>The cells that the formula fills.</returns>
    private IEnumerable<CellAddress> CopyFormula(StoredFormula formula, IXLCell target, Dictionary<int, string> groups)
    {
        // The library would look for the columns of another worksheet's table on this one, and give a wrong result.
        if (TableName().Matches(formula.Text).Any(name => !target.Worksheet.Tables.Contains(name.Value)))
        {
            throw Unable();
        }

        if (formula.ArrayRange is { } corners)
        {
            var range = target.Worksheet.Range(corners);
            Count(cells: (long)range.RowCount() * range.ColumnCount());
            range.FormulaArrayA1 = Counted(formula.Text);
            return range.Cells().Select(cell => new CellAddress(cell.Address.RowNumber, cell.Address.ColumnNumber));
        }

        if (formula is { Group: { } group, Text: "" })
        {
            target.FormulaR1C1 = Counted(groups[group]);
        }
        else if (formula is { Group: null, Text: not "" })
        {
            target.FormulaA1 = Counted(formula.Text);
        }
        else if (!target.HasFormula)
        {
            // A what-if table has no text to work out.
            throw Unable();
        }

        return [new(target.Address.RowNumber, target.Address.ColumnNumber)];
    }

    /// <summary>
    /// The library inserts a row for a table's totals. So tables go in before the cells, and from the top down.
    /// </summary>
    private void CopyTables(StoredWorksheet source)
    {
        var sheet = _sheetsByPosition[source.Position];
        foreach (var table in source.ReadTables().OrderBy(table => table.First.Row))
        {
            var lastRow = table.HasTotals ? table.Last.Row - 1 : table.Last.Row;
            var range = sheet.Range(table.First.Row, table.First.Column, lastRow, table.Last.Column);
            Count(cells: (long)range.RowCount() * range.ColumnCount());
            foreach (var (index, header) in table.Headers.Index())
            {
                SetValue(range.Cell(1, index + 1), header);
            }

            range.CreateTable(table.Name).ShowTotalsRow = table.HasTotals;
        }
    }

    /// <summary>
    /// A name is copied after those that it uses. So one that leads back to itself, which the library would follow for
    /// ever, is left out, and a formula that uses it gives #NAME?.
    /// </summary>
    private void CopyNames()
    {
        // Excel's own names, such as a print area's, begin with _xl. Brackets lead into a table or another file.
        var waiting = stored.Names
            .Where(name => !name.Name.StartsWith("_xl", StringComparison.Ordinal) && !name.Formula.Contains('['))
            .ToList();
        for (var link = 0; link < LongestChainOfNames; link++)
        {
            var unknown = waiting.Select(name => name.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
            var byReadiness =
                waiting.ToLookup(name => !Word().Matches(name.Formula).Any(word => unknown.Contains(word.Value)));
            foreach (var name in byReadiness[true])
            {
                var scope = name.Scope is { } position ? _sheetsByPosition[position].DefinedNames : _copy.DefinedNames;
                scope.Add(name.Name, Counted(name.Formula));
            }

            waiting = [.. byReadiness[false]];
        }
    }

    private void Count(long cells)
    {
        _cells += cells;
        if (_cells > MostCells)
        {
            throw Unable();
        }
    }

    private string Counted(string formula)
    {
        _formulas++;
        _formulaLetters += formula.Length;
        return formula.Length <= LongestFormula && _formulas <= MostFormulas && _formulaLetters <= MostFormulaLetters
            ? formula
            : throw Unable();
    }

    private BadFileException Unable() => new(
        file.Name,
        null,
        new Message(
            "workbook.formulas",
            "its formulas have no saved results, and are too many or too hard to work out; "
            + "open it in a spreadsheet program and save it"));
}
