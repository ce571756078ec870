using System.IO.Compression;
using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Sheets.Tables.Workbooks;

/// <summary>
/// Bounds what a workbook may unfold to. A small file can unpack to a large one, put one cell far to the right in each
/// row, or show one long text in every cell.
/// </summary>
internal sealed class WorkbookAllowance
{
    /// <summary>A matrix of more than a thousand places.</summary>
    public const long MostUnpackedBytes = 50_000_000;

    /// <summary>Of all worksheets together, with the empty cells that lie before a filled one in its row.</summary>
    public const int MostCells = 2_000_000;

    /// <summary>How many more letters the cells may show than the file has bytes, by repeating its texts.</summary>
    private const int MostRepeatedLetters = 10_000_000;

    private readonly string _name;
    private long _cellsLeft = MostCells;
    private long _lettersLeft;

    /// <exception cref="BadFileException">The file unpacks to too much.</exception>
    public WorkbookAllowance(NamedFile file)
    {
        var unpacked = UnpackedBytes(file);
        if (unpacked > MostUnpackedBytes)
        {
            throw new BadFileException(
                file.Name,
                null,
                new Message(
                    "file.tooLarge",
                    $"the file unpacks to more than the limit of {ByteSize.Format(MostUnpackedBytes)}"));
        }

        _name = file.Name;
        _lettersLeft = unpacked + MostRepeatedLetters;
    }

    /// <summary>By the archive's directory. No entry is unpacked beyond the sizes that it states there.</summary>
    public static long UnpackedBytes(NamedFile file)
    {
        using var zip = new ZipArchive(new MemoryStream(file.Bytes));
        return zip.Entries.Sum(entry => checked((long)Math.Max((ulong)entry.Length, (ulong)entry.CompressedLength)));
    }

    /// <exception cref="BadFileException">The allowance is used up.</exception>
    public void Spend(int row, int cells, int letters)
    {
        _cellsLeft -= cells;
        _lettersLeft -= letters;
        if (_cellsLeft < 0)
        {
            throw new BadFileException(
                _name,
                row,
                new Message(
                    "workbook.tooManyCells",
                    $"a workbook can have at most {MostCells} cells; delete what is not needed, or use CSV"));
        }

        if (_lettersLeft < 0)
        {
            throw new BadFileException(
                _name, row, new Message("workbook.tooMuchText", "the workbook repeats long texts in too many cells"));
        }
    }
}
