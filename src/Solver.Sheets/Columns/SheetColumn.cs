using Solver.Sheets.Stops;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Columns;

/// <summary>One column of a list of stops, while its field is being decided.</summary>
/// <param name="Index">Its place, from 0.</param>
/// <param name="Header">Its header, with what a second row adds to that.</param>
/// <param name="Cells">Those below the header that are not blank.</param>
internal sealed record SheetColumn(int Index, string Header, IReadOnlyList<string> Cells)
{
    private const int Samples = 3;

    public string Key { get; init; } = "";

    public Guess Guess { get; init; }

    public Field Field => Guess.Field;

    public bool IsChosen => Guess.Certainty == Certainty.Chosen;

    public string Letters => Table.LettersOf(Index);

    /// <summary>What messages call it.</summary>
    public string Label => Header == "" ? Letters : Header;

    public ColumnGuesser Guesser => new(Header, Cells);

    /// <summary>Tells it from other columns: its header, or for want of one, the kind of its cells.</summary>
    public string Content => Header != "" ? Spelling.Plain(Header) : (Cells is [var first, ..] ? first : "") switch
    {
        "" => "(empty)",
        var cell when CellShapes.NamesTime(cell) => "(times)",
        var cell when CellShapes.IsFineAngle(cell) => "(angles)",
        var cell when CellShapes.IsFigure(cell) => "(figures)",
        _ => "(text)",
    };

    public Column Shown => new(Letters, Header, Field, [.. Cells.Take(Samples)]) { Key = Key };
}
