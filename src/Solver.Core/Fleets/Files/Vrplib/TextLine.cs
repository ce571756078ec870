using System.Globalization;
using System.Text;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Routing.Json;

namespace Solver.Core.Fleets.Files.Vrplib;

/// <summary>A line of a file that holds something. Whatever is not as asked for is an error that names it.</summary>
/// <param name="File">The file.</param>
/// <param name="Start">Where it begins in the file's text.</param>
/// <param name="Length">Its bytes, without blanks at either end.</param>
internal readonly record struct TextLine(WholeFile File, int Start, int Length)
{
    /// <summary>Far more than any instance has, even with a matrix in short lines. They bound the memory.</summary>
    private const int MostLines = 5_000_000;

    private const int MostLineBytes = 16_000_000;

    /// <summary>A double holds every whole number up to this, also with three decimals added.</summary>
    private const double LargestNumber = 1e12;

    public string Text => Encoding.UTF8.GetString(Bytes);

    /// <summary>Whether it is a keyword or a heading, and no row of numbers.</summary>
    public bool BeginsWithLetter => char.IsAsciiLetter((char)Bytes[0]);

    private ReadOnlySpan<byte> Bytes => File.Text.Slice(Start, Length);

    /// <summary>The lines that are neither blank nor comments, which begin with #.</summary>
    public static List<TextLine> AllOf(WholeFile file)
    {
        var lines = new List<TextLine>();
        foreach (var range in file.Text.SplitAny("\r\n"u8))
        {
            var whole = file.Text[range];
            var (offset, length) = Ascii.Trim(whole).GetOffsetAndLength(whole.Length);
            var line = new TextLine(file, range.Start.Value + offset, length);
            if (length > MostLineBytes || lines.Count == MostLines)
            {
                throw line.Error(
                    new Message(
                        "vrplib.tooManyLines",
                        $"the file is past the limit of {MostLines} lines, each of up to {MostLineBytes} bytes"));
            }

            if (length > 0 && whole[offset] != '#')
            {
                lines.Add(line);
            }
        }

        return lines;
    }

    /// <summary>What stands before its first colon, in capitals, and what follows that.</summary>
    public (string Key, TextLine Value) SplitAtColon()
    {
        var colon = Bytes.IndexOf((byte)':');
        var key = colon < 0 ? this : this with { Length = colon };
        var valueStart = colon < 0 ? Length : colon + 1;
        return (key.Text.Trim().ToUpperInvariant(), new(File, Start + valueStart, Length - valueStart));
    }

    public string[] Words() => Text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);

    public double[] Numbers() => Array.ConvertAll(Words(), NumberOf);

    /// <summary>Its numbers, of which there must be so many.</summary>
    public double[] Numbers(int count) => Numbers() is var numbers && numbers.Length == count
        ? numbers
        : throw Error(new Message("vrplib.wrongLength", $"expected {count} numbers, but found {numbers.Length}"));

    /// <summary>One of its numbers, which must be whole and in a range.</summary>
    public long Whole(double number, long least, long most) =>
        double.IsInteger(number) && number >= least && number <= most
            ? (long)number
            : throw Error(new Message("vrplib.notWhole", $"{number} must be a whole number from {least} to {most}"));

    /// <summary>One of its numbers, which is a distance, a time or a price.</summary>
    public double NotNegative(double number) =>
        number >= 0 ? number : throw Error(new Message("vrplib.negative", $"{number} must not be negative"));

    public BadFileException Error(Message cause) => File.Error(Start, cause);

    public string Show() => JsonPart.Show(Bytes.Trim(" \t"u8));

    private static string Show(string word) => JsonPart.Show(Encoding.UTF8.GetBytes(word));

    private double NumberOf(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && Math.Abs(number) <= LargestNumber
            ? number
            : throw Error(
                new Message("vrplib.notNumber", $"expected a number of up to 12 digits, but found '{Show(word)}'"));
}
