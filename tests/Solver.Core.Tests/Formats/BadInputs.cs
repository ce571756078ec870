using Solver.Core.Formats;

namespace Solver.Core.Tests.Formats;

/// <summary>Each way to break an input, with the line and the words that its error must have.</summary>
internal static class BadInputs
{
    /// <summary>A legal 2×3 city. Its customers are on lines 4 and 5, its crossings on lines 6 to 11.</summary>
    public const string Legal = "2 3\n1 1\n2\n1 3\n2 2\n"
        + "1 1 8 8 5\n1 2 170 1000 32\n1 3 9 9 9\n2 1 1 1 1\n2 2 1000 7 1000\n2 3 20 30 10\n";

    public static IReadOnlyDictionary<string, (byte[] Bytes, int Line, string Reason)> All { get; } =
        new Dictionary<string, (byte[], int, string)>
        {
            ["red time of 1003"] = (With(7, "1 2 170 1003 32"), 7, "the red time R is 1003, but must be 1 to 1000"),
            ["green time of 0"] = (With(6, "1 1 0 8 5"), 6, "the green time G is 0, but must be 1 to 1000"),
            ["negative time"] = (With(6, "1 1 8 8 -5"), 6, "the crossing time t is -5, but must be 1 to 1000"),
            ["t above G"] = (With(6, "1 1 8 8 9"), 6, "t is 9, but must be 1 to the green time G, which is 8"),
            ["huge city"] = (With(1, "2000000000 2000000000"), 1, "rows N is 2000000000, but must be 1 to 3000"),
            ["too many columns"] = (With(1, "2 3001"), 1, "columns M is 3001, but must be 1 to 3000"),
            ["no customers"] = (With(3, "0"), 3, "customers K is 0, but must be 1 to 60"),
            ["61 customers"] = (With(3, "61"), 3, "customers K is 61, but must be 1 to 60"),
            ["K too large"] = (With(3, "3"), 6, "fewer customers than K says"),
            ["K too small"] = (With(3, "1"), 5, "more customers than K says"),
            ["depot outside"] = (With(2, "9 9"), 2, "(9, 9) lies outside the city: rows are 1 to 2, columns 1 to 3"),
            ["customer twice"] = (With(5, "1 3"), 5, "customer (1, 3) is listed twice"),
            ["customer on the depot"] = (With(4, "1 1"), 4, "customer (1, 1) is on the depot"),
            ["crossing twice"] = (With(8, "1 2 9 9 9"), 8, "crossing (1, 2) is listed twice"),
            ["crossing missing"] = (With(8, ""), 11, "crossing (1, 3) is missing"),
            ["short line"] = (With(7, "1 2 170 1000"), 7, "expected a crossing 'i j G R t', but the line has 4"),
            ["long line"] = (With(7, "1 2 170 1000 32 1"), 7, "but the line has 6 numbers"),
            ["cut off in a line"] = (Text(Legal[..^7]), 11, "the file seems cut off"),
            ["cut off after a line"] = (With(11, ""), 10, "after 5 of the 6 crossings of a 2×3 city; the file seems"),
            ["cut off in the header"] = (Text("2 3\n1 1\n2\n1 3\n"), 4, "cut off; expected customer 2 of 2"),
            ["extra line"] = (Text(Legal + "3 1 8 8 5\n"), 12, "an extra line: all 6 crossings"),
            ["extra crossing"] = (Text(Legal + "1 1 8 8 5\n"), 12, "an extra line: crossing (1, 1) is listed twice"),
            ["extra words"] = (Text(Legal + "\nThe end\n"), 13, "expected the end of the file, but found 'The'"),
            ["counted from 0"] = (With(6, "0 0 8 8 5"), 6, "coordinates are counted from 1, not from 0"),
            ["N and M swapped"] = (With(1, "3 2"), 4, "are N and M swapped?"),
            ["title"] = (Text("Our city\n" + Legal), 1, "found 'Our'; remove any title"),
            ["an output"] = (Text(SavedForms.Text(Sample.Answer, TourWriter.Write)), 1, "an output starts so"),
            ["empty"] = ([], 1, "the file is empty"),
            ["only blanks"] = (Text(" \r\n\t\n"), 1, "the file is empty"),
            ["binary"] = ([0x7F, 0x45, 0x4C, 0x46, 2, 1, 1, 0, 0, 0], 1, "binary data"),
            ["spreadsheet"] = ([0x50, 0x4B, 3, 4, 20, 0], 1, "a zip archive or a spreadsheet"),
            ["damaged gzip"] = ([0x1F, 0x8B, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9], 1, "the packed data is damaged"),
            ["overflow"] = (With(6, "1 1 18446744073709551624 8 5"), 6, "18446744073709551624 is too large"),
            ["overflow of 32 bits"] = (With(6, "1 1 4294967304 8 5"), 6, "G is 4294967304, but must be 1 to 1000"),
            ["fraction"] = (With(6, "1 1 8.5 8 5"), 6, "8.5 is not a whole number"),
            ["thousands with a point"] = (With(6, "1 1 8 1.000 5"), 6, "1.000 could be a count of ones or of"),
            ["letter in a number"] = (With(6, "1 1 8O 8 5"), 6, "but found '8O'"),
            ["terminal codes"] = (With(6, "\u001B[2J"), 6, @"found '\u001B[2J'"),
            ["endless line"] = (With(7, new string('1', 100_000)), 7, "longer than the limit of 4096 bytes"),
        };

    private static byte[] Text(string text) => SavedForms.Utf8(text);

    private static byte[] With(int line, string replacement) =>
        Text(string.Join('\n', Legal.Split('\n').Select((text, index) => index == line - 1 ? replacement : text)));
}
