using Solver.Core.Messages;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Columns;

/// <summary>One of the tables that a file may mean, with its header.</summary>
/// <param name="Table">A worksheet, or the text cut at one separator.</param>
/// <param name="Header">One of its rows, or <see cref="HeaderFinder.NoHeader"/>.</param>
/// <param name="IsHeaderChosen">Whether the user named that row.</param>
internal sealed record HeadedTable(Table Table, TableRow Header, bool IsHeaderChosen)
{
    /// <summary>The table that the user chose, or else the one whose header names the most fields.</summary>
    public static HeadedTable Choose(IReadOnlyList<Table> tables, ImportSettings settings, Remarks remarks)
    {
        var worksheet = settings.Worksheet ?? settings.Choices?.Worksheet;
        bool IsChosen(Table table) =>
            worksheet is not null && table.Worksheet is { } name && Spelling.Plain(name) == Spelling.Plain(worksheet);
        var candidates = (
            from table in tables
            let chosen = HeaderFinder.Chosen(table, settings)
            let header = chosen ?? HeaderFinder.Find(table)
            orderby IsChosen(table) descending, chosen is not null descending, HeaderFinder.FieldsIn(header) descending
            select new HeadedTable(table, header, chosen is not null)).ToList();
        var best = candidates[0];
        if (settings.Worksheet is not null && !IsChosen(best.Table))
        {
            remarks.Fault(
                null, new Message("workbook.noWorksheet", $"there is no worksheet '{worksheet}' with anything in it"));
        }

        if (settings.HeaderRow is { } number && !best.IsHeaderChosen)
        {
            remarks.Fault(
                null,
                new Message("sheet.emptyHeader", $"there is nothing in row {number}, so it cannot be the header"));
        }

        foreach (var other in candidates.Skip(1).Where(other => other.Table.Worksheet is not null))
        {
            var unread = new Message(
                "workbook.unreadWorksheet",
                $"the worksheet '{best.Table.Worksheet}' is read, but not '{other.Table.Worksheet}'");
            if (!IsChosen(best.Table) && HeaderFinder.FieldsIn(other.Header) > 0)
            {
                remarks.Warn(null, unread, Question.Worksheet);
            }
            else
            {
                remarks.Notice(null, unread);
            }
        }

        if (best.Table.GuessedEncoding is { } encoding)
        {
            remarks.Notice(
                null,
                new Message(
                    "sheet.guessedEncoding",
                    $"the text is read as {encoding}; if names look wrong, save it as CSV UTF-8"));
        }

        return best;
    }
}
