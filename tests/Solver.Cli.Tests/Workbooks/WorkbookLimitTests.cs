using Solver.Core.Formats;

namespace Solver.Cli.Tests.Workbooks;

/// <summary>Small files that would take much memory, much time or the whole process.</summary>
public sealed class WorkbookLimitTests
{
    private static readonly Dictionary<string, (Func<RawWorkbook> Make, string Fault)> Swollen = new()
    {
        ["a large part"] = (() => new(Times(8_500_000, "<row/>")), "unpacks to more than the limit of 50 MB"),
        ["many rows"] = (() => new(Times(5101, RawWorkbook.Row(1))), ":5101: a sheet can have at most 5100 rows"),
        ["a far column"] = (() => new("<row><c r='XFD1'><v>1</v></c></row>"), ":1: a sheet can have at most"),
        ["wide gaps"] = (
            () => new(string.Concat(Enumerable.Range(1, 500).Select(n => $"<row><c r='GAA{n}'><v>1</v></c></row>"))),
            "at most 2000000 cells"),
        ["merges upon merges"] = (
            () => new(Times(5000, RawWorkbook.Row(1)))
            {
                AfterRows = $"<mergeCells>{Times(500, "<mergeCell ref='A1:A5000'/>")}</mergeCells>",
            },
            "at most 2000000 cells"),
        ["one text everywhere"] = (
            () => new(Times(1000, "<row><c t='s'><v>0</v></c></row>"))
            {
                Texts = $"<si><t>{Times(30_000, "a")}</t></si>",
            },
            "repeats long texts"),
        ["a long text"] = (() => new(RawWorkbook.Row(Times(1_000_000, "a"))), "damaged"),
        ["deep nesting"] = (() => new(Times(1000, "<a>") + Times(1000, "</a>")), "damaged"),
        ["many names"] = (() => new(string.Concat(Enumerable.Range(0, 50_000).Select(n => $"<a{n}/>"))), "damaged"),
        ["a text that is not there"] = (() => new("<row><c t='s'><v>3</v></c></row>"), "damaged"),
        ["a vast array"] = (() => new("<row><c><f t='array' ref='A1:XFD99999'>1</f></c></row>"), "no saved results"),
        ["a circle"] = (() => new("<row><c><f>B1</f></c><c><f>A1</f></c></row>"), "no saved results"),
    };

    public static TheoryData<string> Kinds => [.. Swollen.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void What_a_workbook_unfolds_to_is_bounded(string kind)
    {
        var (make, fault) = Swollen[kind];

        var error = Assert.Throws<BadFileException>(() => WholeWorkbook.Stream(make().ToBytes()));

        Assert.Contains(fault, error.Message);
    }

    [Fact]
    public void A_million_empty_rows_change_nothing() => Assert.Equal(
        WholeWorkbook.Stream(LargeSheets.StopsAboveEmptyRows(5, 0)),
        WholeWorkbook.Stream(LargeSheets.StopsAboveEmptyRows(5, 1_000_000)));

    [Fact]
    public void No_formula_overflows_the_stack()
    {
        string[] formulas = [Times(4000, "(") + "1" + Times(4000, ")"), Times(8000, "-") + "2", "Loop", "Twice"];
        var workbook = new RawWorkbook($"<row>{string.Concat(formulas.Select(text => $"<c><f>{text}</f></c>"))}</row>")
        {
            Names = "<definedName name='Loop'>Loop+1</definedName><definedName name='Twice'>2*Stops</definedName>"
                + "<definedName name='Stops'>Stops!$B$1</definedName>",
        };

        Assert.Equal(
            ["Stops!A1 1", "Stops!B1 2", "Stops!C1 #NAME?", "Stops!D1 4"], WholeWorkbook.Stream(workbook.ToBytes()));
    }

    private static string Times(int count, string text) => string.Concat(Enumerable.Repeat(text, count));
}
