using Solver.Core.Formats;

namespace Solver.Sheets.Tables.Workbooks;

/// <summary>The texts of one worksheet, as its cells and merged ranges come by.</summary>
internal sealed class GatheredRows(NamedFile file, WorkbookAllowance allowance)
{
    private readonly SortedList<int, List<string>> _rows = [];

    /// <exception cref="BadFileException">The sheet or its workbook is too large.</exception>
    public void Add(CellAddress address, string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return;
        }

        if (!_rows.TryGetValue(address.Row, out var cells))
        {
            cells = _rows.Count < Table.MostRows ? [] : throw TableReader.TooLarge(file, address.Row);
            _rows.Add(address.Row, cells);
        }

        Put(cells, address, text);
    }

    /// <summary>
    /// A cell that is merged over several rows, as a courier's name often is, counts in each that is not empty.
    /// </summary>
    public void Merge(CellAddress first, CellAddress last)
    {
        var text = _rows.GetValueOrDefault(first.Row)?.ElementAtOrDefault(first.Column - 1) ?? "";
        for (var index = FirstBelow(first.Row); index < _rows.Count && _rows.Keys[index] <= last.Row; index++)
        {
            Put(_rows.Values[index], first with { Row = _rows.Keys[index] }, text);
        }
    }

    public List<TableRow> ToList()
    {
        var rows = new List<TableRow>();
        foreach (var (number, cells) in _rows)
        {
            rows.AddRow(file, number, cells);
        }

        return rows;
    }

    private void Put(List<string> cells, CellAddress address, string text)
    {
        if (address.Column > Table.MostColumns)
        {
            throw TableReader.TooLarge(file, address.Row);
        }

        var added = Math.Max(0, address.Column - cells.Count);
        allowance.Spend(address.Row, cells: Math.Max(1, added), letters: text.Length);
        cells.AddRange(Enumerable.Repeat("", added));
        cells[address.Column - 1] = text;
    }

    /// <summary>The index of the first row that lies below a row number.</summary>
    private int FirstBelow(int row)
    {
        var low = 0;
        var high = _rows.Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (_rows.Keys[middle] <= row)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
