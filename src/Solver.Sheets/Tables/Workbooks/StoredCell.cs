using ClosedXML.Excel;

namespace Solver.Sheets.Tables.Workbooks;

/// <summary>A cell as its file has it.</summary>
/// <param name="Address">Its place.</param>
/// <param name="Value">Blank for a formula that no program has worked out. Dates count from 1900.</param>
/// <param name="Format">How a number in it is meant.</param>
/// <param name="Formula">Its formula, if it has one.</param>
/// <param name="IsInHiddenRow">Some functions leave hidden rows out.</param>
internal readonly record struct StoredCell(
    CellAddress Address, XLCellValue Value, CellFormat Format, StoredFormula? Formula, bool IsInHiddenRow)
{
    public bool LacksResult => Formula is not null && Value.IsBlank;
}

/// <summary>A cell's formula.</summary>
/// <param name="Text">Without its equals sign; empty where an earlier cell of its group has the text.</param>
/// <param name="Group">The number that it shares with the cells to which it was copied.</param>
/// <param name="ArrayRange">The cells that an array formula fills.</param>
internal sealed record StoredFormula(string Text, int? Group, string? ArrayRange);
