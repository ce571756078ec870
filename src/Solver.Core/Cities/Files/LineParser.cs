using System.Text;
using Solver.Core.Formats;

namespace Solver.Core.Cities.Files;

/// <summary>Cuts UTF-8 text into lines of numbers, and knows which line an error belongs to.</summary>
internal abstract class LineParser(string name, ReadOptions options) : ITextParser
{
    /// <summary>Far more than five numbers need, however they are padded.</summary>
    private const int MaxLineBytes = 4096;

    /// <summary>More than all the empty rows that a spreadsheet can leave; it cuts an endless run short.</summary>
    private const int MaxBlankLines = 2_000_000;

    /// <summary>The numbers of the longest line, a light's.</summary>
    private const int MostNumbers = 5;

    private const int ShownLetters = 24;

    private bool _lineIsUnended;

    public ReadOptions Options => options;

    /// <summary>The line being read, counted from 1.</summary>
    protected int Line { get; set; } = 1;

    /// <summary>The last line that held numbers, or 0.</summary>
    protected int LastFilledLine { get; set; }

    /// <summary>What the next line must hold, as in "expected …", or null if the file must end here.</summary>
    protected abstract string? Expected { get; }

    /// <summary>
    /// Takes the whole lines of the text and says how many bytes they were; the rest must come again.
    /// </summary>
    public int Parse(ReadOnlySpan<byte> text, bool isLast)
    {
        var used = 0;
        while (used < text.Length)
        {
            used += TakeCleanLines(text[used..]);
            var rest = text[used..];
            var end = rest.IndexOfAny((byte)'\n', (byte)'\r');
            var line = end < 0 ? rest : rest[..end];
            if (line.Length > MaxLineBytes)
            {
                RefuseIfBinary(line[..MaxLineBytes]);
                throw Error($"the line is longer than the limit of {MaxLineBytes} bytes");
            }

            // A carriage return at the very end may be the first half of CRLF.
            if (!isLast && (end < 0 || rest[end..] is [(byte)'\r']))
            {
                break;
            }

            _lineIsUnended = end < 0;
            TakeLine(line);
            used += line.Length + (end < 0 ? 0 : rest[end..].StartsWith("\r\n"u8) ? 2 : 1);
            Line++;
        }

        return used;
    }

    public BadFileException Error(string reason) => Error(Line, reason);

    public void RefuseIfStrict(string what)
    {
        if (options.Strict)
        {
            throw Error($"{what}; strict reading allows only plain text with whitespace between integers");
        }
    }

    /// <summary>
    /// A shortcut: takes leading lines that need no tolerance and hold no error, and gives their bytes.
    /// </summary>
    protected virtual int TakeCleanLines(ReadOnlySpan<byte> text) => 0;

    /// <summary>Takes a line that is not blank.</summary>
    /// <param name="numbers">Its first numbers, five at most.</param>
    /// <param name="count">How many it has in all.</param>
    protected abstract void Take(ReadOnlySpan<long> numbers, int count);

    /// <summary>What errors call the file.</summary>
    protected string Name => name;

    protected BadFileException Error(int line, string reason) => new(name, line, reason);

    protected BadFileException EndsEarly(string reason) =>
        LastFilledLine == 0 ? Error(1, $"the file is empty; expected {Expected}") : Error(LastFilledLine, reason);

    protected void RequireCount(int count, int wanted, string? hint = null)
    {
        if (count != wanted)
        {
            hint ??= _lineIsUnended && count < wanted ? "the file seems cut off" : null;
            var found = count == 1 ? "1 number" : $"{count} numbers";
            throw Error($"expected {Expected}, but the line has {found}{(hint is null ? "" : $"; {hint}")}");
        }
    }

    protected int InRange(long value, string what, int most) => value >= 1 && value <= most
        ? (int)value
        : throw Error($"{what} is {value}, but must be 1 to {most}");

    private void TakeLine(ReadOnlySpan<byte> line)
    {
        Span<long> numbers = stackalloc long[MostNumbers];
        var count = 0;
        var words = new NumberScanner(line, options.Strict);
        while (words.MoveNext())
        {
            if (words.Kind != WordKind.Number)
            {
                RefuseIfBinary(line);
                throw NotANumber(words.Word, words.Kind);
            }

            if (count < numbers.Length)
            {
                numbers[count] = words.Value;
            }

            count++;
        }

        if (count > 0)
        {
            Take(numbers[..Math.Min(count, numbers.Length)], count);
            LastFilledLine = Line;
        }
        else if (Line - LastFilledLine > MaxBlankLines)
        {
            throw Error($"the file has more than the limit of {MaxBlankLines} blank lines in a row");
        }
    }

    private BadFileException NotANumber(ReadOnlySpan<byte> word, WordKind kind)
    {
        var text = Encoding.UTF8.GetString(word);
        var shown = text.Length > ShownLetters ? $"{string.Concat(text.EnumerateRunes().Take(ShownLetters))}…" : text;
        if (kind == WordKind.Text && NumberScanner.IsTolerable(word))
        {
            RefuseIfStrict(text.StartsWith('\uFEFF') ? "the file has a byte-order mark" : $"found '{shown}'");
        }

        var expected = Expected is { } next ? $"expected {next}" : "expected the end of the file";
        return Error(kind switch
        {
            WordKind.TooLarge => $"the number {shown} is too large; {expected}",
            WordKind.Fraction => $"{shown} is not a whole number; {expected}",
            WordKind.Ambiguous => $"{shown} could be a count of ones or of thousands; write it without the point",
            _ when LastFilledLine == 0 && text.TrimStart('\uFEFF').StartsWith('{') => FileNames.IsJson(name)
                ? $"{expected}, but this is JSON; only the contest's files are taken here"
                : $"{expected}, but this is JSON; the name of a delivery round must end in .json",
            _ when LastFilledLine == 0 => $"{expected}, but found '{shown}'; remove any title above the first numbers",
            _ => $"{expected}, but found '{shown}'",
        });
    }

    private void RefuseIfBinary(ReadOnlySpan<byte> line)
    {
        if (line.ContainsAnyInRange((byte)0, (byte)8) || line.ContainsAnyInRange((byte)14, (byte)25))
        {
            throw Error("this is binary data, not text");
        }
    }
}
