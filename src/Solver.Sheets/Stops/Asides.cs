using System.Text.RegularExpressions;
using Solver.Sheets.Columns;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

/// <summary>
/// Knows the rows below a header that plainly are no stops. Any other row is one, and is faulted for what it lacks.
/// </summary>
internal static partial class Asides
{
    public static bool IsAside(TableRow row, StopTable table)
    {
        var first = Spelling.Plain(row.Cells.FirstOrDefault(cell => cell != "", ""));
        if (row.Filled <= 1 && Footnote().IsMatch(first))
        {
            return true;
        }

        // A form has its rows numbered before they are filled in.
        var isNamed = table.Cell(row, Field.Name) + table.Cell(row, Field.Address) != "";
        if (row.Filled == 1 && !isNamed && RowNumber().IsMatch(first))
        {
            return true;
        }

        var address = Spelling.Plain(table.Cell(row, Field.Address));
        return Totals().IsMatch(first) && (address == first || !address.Any(char.IsLetter)) && !IsAPlace(row, table);
    }

    /// <summary>By its first cell alone, for a list in which nothing could have such a name.</summary>
    public static bool IsTotalOrFootnote(TableRow row)
    {
        var first = Spelling.Plain(row.Cells.FirstOrDefault(cell => cell != "", ""));
        return Totals().IsMatch(first) || (row.Filled <= 1 && Footnote().IsMatch(first));
    }

    /// <summary>A fuel station may be called Total. A line of totals has no latitude, or a sum of them.</summary>
    private static bool IsAPlace(TableRow row, StopTable table) => table.Has(Field.Latitude)
        ? Numbers.Parse(Spelling.Plain(table.Cell(row, Field.Latitude)).Replace(',', '.'), '.') is >= -90 and <= 90
        : HeaderFinder.HoldsPlace(row);

    [GeneratedRegex(
        """
        ^((grand\ |sub-?\ ?)?totals?|sum|[合总小共]计)
        (\ (stops|rows|deliveries|orders|records))?(\ ?:.*|\ ?[0-9]+\ ?(stops|rows|deliveries|orders|[个单家条]).*)?$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Totals();

    [GeneratedRegex(
        """
        ^(\#(?![0-9])|\*+\ |//|```|[-=_*]{3})
        |^(printed|generated|exported|created|prepared|updated|downloaded)(\ (on|at|by|from|with)\b|:|\ [0-9])
        |^(source|notes?|remarks?|n\.?b\.?|注|备注|说明|制表人?|(打印|导出)(时间|日期))\ ?:
        |^(page\ [0-9]+|end\ of\ (report|list|file)|\(?[0-9]+\ (stops|rows|records)\b|第\ ?[0-9]+\ ?页|共\ ?[0-9]+)
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Footnote();

    [GeneratedRegex(@"^[0-9]{1,3}\.?$")]
    private static partial Regex RowNumber();
}
