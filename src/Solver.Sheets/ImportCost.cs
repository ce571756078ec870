using Solver.Sheets.Tables;
using Solver.Sheets.Tables.Workbooks;

namespace Solver.Sheets;

/// <summary>
/// The most memory that a <see cref="SheetReading"/> holds at a time, told from its files without reading their cells.
/// </summary>
public static class ImportCost
{
    /// <summary>A stop with its remarks and its share of a preview and of a round.</summary>
    private const int BytesPerStop = 4000;

    /// <summary>A short text, and its place in its row.</summary>
    private const int BytesPerTextCell = 48;

    /// <summary>Its token while the reply is parsed, in a list that doubles and pools its earlier arrays.</summary>
    private const int BytesPerJsonValue = 64;

    /// <summary>Legs are kept until the rounds are made; the cells that gave them are not.</summary>
    private const int BytesPerLeg = 16;

    /// <summary>The shortest cell with a value is <c>&lt;c&gt;&lt;v&gt;1&lt;/v&gt;&lt;/c&gt;</c>.</summary>
    private const int LeastXmlPerCell = 15;

    /// <summary>In bytes, with the files themselves.</summary>
    public static long Of(NamedFile sheet, IReadOnlyList<NamedFile> matrices)
    {
        var stops = Measure(sheet, mayBeJson: false);
        var tables = matrices.Select(matrix => Measure(matrix, mayBeJson: true)).ToList();
        var files = sheet.Bytes.Length + matrices.Sum(matrix => (long)matrix.Bytes.Length);
        var stopBytes = BytesPerStop * Math.Min(Table.MostRows, stops.Rows);
        var legBytes = BytesPerLeg * tables.Sum(table => table.Cells);

        // Matrices are read one after the other.
        var largestMatrix = tables.Select(table => table.Bytes).DefaultIfEmpty().Max();
        return files + stops.Bytes + stopBytes + legBytes + largestMatrix;
    }

    private static Extent Measure(NamedFile file, bool mayBeJson)
    {
        if (file.Bytes is [(byte)'P', (byte)'K', 3, 4, ..])
        {
            return OfWorkbook(file);
        }

        ReadOnlySpan<byte> bytes = file.Bytes;
        long rows = 1 + Math.Max(bytes.Count((byte)'\n'), bytes.Count((byte)'\r'));

        // The text takes two bytes a letter, and may be copied once to trim it.
        var textBytes = 4L * bytes.Length;
        if (mayBeJson && bytes.TrimStart(" \t\r\n"u8) is [(byte)'{' or (byte)'[', ..])
        {
            long values = 1 + bytes.Count((byte)',') + (2L * bytes.Count((byte)'[')) + (3L * bytes.Count((byte)':'));
            return new(rows, 1 + bytes.Count((byte)','), textBytes + (BytesPerJsonValue * values));
        }

        // The text is cut once at each separator that it holds, and every cut has all its letters again.
        var length = bytes.Length;
        var cuts = TextTables.Separators.Select(separator => (long)file.Bytes.AsSpan().Count((byte)separator))
            .Where(count => count > 0).DefaultIfEmpty()
            .Select(count => count + Math.Min(rows, Table.MostRows)).ToList();
        return new(rows, cuts.Max(), textBytes + cuts.Sum(cells => (2L * length) + (BytesPerTextCell * cells)));
    }

    private static Extent OfWorkbook(NamedFile file)
    {
        // Empty cells before filled ones, and repeated texts, can reach their limits in a file of any size.
        const long UnfoldedBytes = 32_000_000;
        const int BytesPerXmlByte = 5;

        // Only reading the file shows whether its formulas must be worked out, so room is always kept for that.
        const int CalculationBytesPerXmlByte = 60;
        const long MostCalculationBytes = 90_000_000;

        var unpacked = UnpackedBytesToRead(file);
        var cells = Math.Min(WorkbookAllowance.MostCells, unpacked / LeastXmlPerCell);
        var calculation = Math.Min(MostCalculationBytes, CalculationBytesPerXmlByte * unpacked);
        return new(cells, cells, UnfoldedBytes + Math.Max(calculation, BytesPerXmlByte * unpacked));
    }

    /// <summary>Nothing of a workbook that the reader refuses outright, so that it gets to name the fault.</summary>
    private static long UnpackedBytesToRead(NamedFile file)
    {
        try
        {
            return WorkbookAllowance.UnpackedBytes(file) is <= WorkbookAllowance.MostUnpackedBytes and var bytes
                ? bytes
                : 0;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return 0;
        }
    }

    /// <summary>Bounds on a file's rows and cells, and on the memory that reading it takes.</summary>
    private readonly record struct Extent(long Rows, long Cells, long Bytes);
}
