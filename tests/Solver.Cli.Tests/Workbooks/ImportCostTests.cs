using Solver.Sheets;

namespace Solver.Cli.Tests.Workbooks;

/// <summary>The service admits imports by their reckoned cost, so a real one must get by on that much.</summary>
public sealed class ImportCostTests
{
    /// <summary>What the executable holds before it reads anything.</summary>
    private const long IdleBytes = 8_000_000;

    private static readonly Dictionary<string, Func<(byte[] Sheet, byte[]? Matrix)>> Imports = new()
    {
        ["a wide sheet"] = () => (LargeSheets.Stops(3000, spareColumns: 400), null),
        ["a matrix in CSV"] = () => (LargeSheets.Stops(800), LargeSheets.CsvMatrix(800)),
        ["a routing service's reply"] = () => (LargeSheets.Stops(1200), LargeSheets.JsonMatrix(1200)),
        ["empty rows"] = () => (LargeSheets.StopsAboveEmptyRows(5, 1_000_000), null),
        ["formulas without results"] = () => (WithFormulas(rows: 4000, formulasPerRow: 12), null),
    };

    public static TheoryData<string> Kinds => [.. Imports.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public async Task An_import_runs_in_a_heap_of_its_reckoned_cost(string kind)
    {
        using var folder = new TempFolder();
        var (sheet, matrix) = Imports[kind]();
        var cost = ImportCost.Of(new("stops", sheet), matrix is null ? [] : [new("matrix", matrix)]);
        File.WriteAllBytes(folder.PathOf("stops"), sheet);
        File.WriteAllBytes(folder.PathOf("matrix"), matrix ?? []);
        string[] travel = matrix is null ? [] : ["--matrix", folder.PathOf("matrix")];

        var import = await ChildProcess.RunAsync(
            SolverExecutable.Path,
            ["import", folder.PathOf("stops"), "--out", folder.PathOf("rounds"), .. travel],
            SolverExecutable.HeapLimit(IdleBytes + cost));

        import.Expect(0);
        Assert.NotEmpty(Directory.GetFiles(folder.PathOf("rounds")));
    }

    private static byte[] WithFormulas(int rows, int formulasPerRow)
    {
        string RowOf(int row)
        {
            var formula = $"<c><f>IF(B{row}>C{row},ROUND(B{row}*2,1)&amp;\" kg\",0)</f></c>";
            return RawWorkbook.Row(row == 2 ? "Depot" : $"Stop {row}", 50, 10, $"Van {row / 20}")
                .Replace("</row>", string.Concat(Enumerable.Repeat(formula, formulasPerRow).Append("</row>")));
        }

        var spare = Enumerable.Range(1, formulasPerRow).Select(column => $"Spare{column}");
        var header = RawWorkbook.Row(["Name", "Latitude", "Longitude", "Courier", .. spare]);
        return new RawWorkbook(header + string.Concat(Enumerable.Range(2, rows).Select(RowOf))).ToBytes();
    }
}
