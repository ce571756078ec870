using System.Text;
using System.Text.Json;

namespace Solver.TestKit;

/// <summary>Legal sheets and matrices of any size.</summary>
public static class LargeSheets
{
    /// <summary>A list of stops as CSV, with 200 to a courier, and with columns that are not read.</summary>
    public static byte[] Stops(int count, int spareColumns = 0)
    {
        var spare = string.Concat(Enumerable.Repeat(",17", spareColumns));
        var header = string.Concat(Enumerable.Range(0, spareColumns).Select(column => $",Spare{column}"));
        var lines = StopRows(count).Select((row, index) => Csv(row) + (index == 0 ? header : spare));
        return Encoding.UTF8.GetBytes(string.Join('\n', lines));
    }

    /// <summary>The same list as a workbook, above rows that have a height and no cells.</summary>
    public static byte[] StopsAboveEmptyRows(int count, int emptyRows)
    {
        var empty = Enumerable.Range(count + 2, emptyRows).Select(row => $"<row r='{row}' ht='15' customHeight='1'/>");
        return new RawWorkbook(string.Concat(StopRows(count).Select(RawWorkbook.Row).Concat(empty))).ToBytes();
    }

    /// <summary>A matrix of seconds as CSV.</summary>
    public static byte[] CsvMatrix(int places) => Encoding.UTF8.GetBytes(string.Join('\n', Legs(places).Select(Csv)));

    /// <summary>The same as a routing service's reply.</summary>
    public static byte[] JsonMatrix(int places) =>
        JsonSerializer.SerializeToUtf8Bytes(new { durations = Legs(places) });

    /// <summary>The same as a workbook.</summary>
    public static byte[] WorkbookMatrix(int places) =>
        new RawWorkbook(string.Concat(Legs(places).Select(RawWorkbook.Row))).ToBytes();

    /// <summary>The body of a request for a preview, or for the rounds.</summary>
    public static byte[] Request(byte[] sheet, params byte[][] matrices) => JsonSerializer.SerializeToUtf8Bytes(new
    {
        sheet = new { name = "stops", bytes = sheet },
        settings = new { matrices = matrices.Select(bytes => new { file = new { name = "matrix", bytes } }) },
    });

    private static string Csv(IEnumerable<object> cells) =>
        string.Join(',', cells.Select(cell => FormattableString.Invariant($"{cell}")));

    private static IEnumerable<object[]> StopRows(int count) => Enumerable.Range(0, count)
        .Select(stop => new object[]
        {
            stop == 0 ? "Depot" : $"Stop {stop}",
            50 + (stop * 37 % 101 / 1000m),
            10 + (stop * 53 % 103 / 1000m),
            $"Van {stop / 200}",
        })
        .Prepend(["Name", "Latitude", "Longitude", "Courier"]);

    private static IEnumerable<IEnumerable<object>> Legs(int places) => Enumerable.Range(0, places).Select(
        from => Enumerable.Range(0, places).Select(to => (object)(from == to ? 0 : 300 + (((7 * from) + to) % 900))));
}
