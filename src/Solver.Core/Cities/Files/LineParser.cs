using System.Text;
using Solver.Core.Formats;
using Solver.Core.Messages;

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

    protected static Message SeemsCutOff => new("line.seemsCutOff", "the file seems cut off");

    /// <summary>What the next line must hold, as in "expected …", or null if the file must end here.</summary>
    protected abstract Message? Expected { get; }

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
                throw Error(new Message("line.tooLong", $"the line is longer than the limit of {MaxLineBytes} bytes"));
            }

            // A carriage return at the very end may be the first half of CRLF.
            if (!isLast && (end < 0 || rest[end..] is [(byte)'\r']))
            {
                break;
            }

            _lineIsUnended = end < 0;
            TakeLine(line);
            var breakBytes = rest[line.Length..].StartsWith("\r\n"u8) ? 2 : 1;
            used += _lineIsUnended ? line.Length : line.Length + breakBytes;
            Line++;
        }

        return used;
    }

    public BadFileException Error(Message reason) => Error(Line, reason);

    public void RefuseIfStrict(Message what)
    {
        if (options.Strict)
        {
            throw Error(
                new Message(
                    "line.strict", $"{what}; strict reading allows only plain text with whitespace between integers"));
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

    protected BadFileException Error(int line, Message reason) => new(name, line, reason);

    /// <param name="reason">What is missing, unless the file is empty. By default, the next line.</param>
    protected BadFileException EndsEarly(Message? reason = null)
    {
        if (LastFilledLine == 0)
        {
            return Error(1, new Message("line.emptyFile", $"the file is empty; expected {Expected}"));
        }

        reason ??= new Message("line.endsEarly", $"the file ends early, as if cut off; expected {Expected}");
        return Error(LastFilledLine, reason);
    }

    protected void RequireCount(int count, int wanted, Message? hint = null)
    {
        if (count != wanted)
        {
            hint ??= _lineIsUnended && count < wanted ? SeemsCutOff : null;
            var found = count == 1
                ? new Message("line.oneNumber", "1 number")
                : new Message("line.numbers", $"{count} numbers");
            var wrongCount = new Message("line.wrongCount", $"expected {Expected}, but the line has {found}");
            throw Error(wrongCount.WithHint(hint));
        }
    }

    protected int InRange(long value, Message what, int most) => value >= 1 && value <= most
        ? (int)value
        : throw Error(new Message("line.outOfRange", $"{what} is {value}, but must be 1 to {most}"));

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
            throw Error(
                new Message(
                    "line.tooManyBlank", $"the file has more than the limit of {MaxBlankLines} blank lines in a row"));
        }
    }

    private BadFileException NotANumber(ReadOnlySpan<byte> word, WordKind kind)
    {
        var text = Encoding.UTF8.GetString(word);
        var shown = text.Length > ShownLetters ? $"{string.Concat(text.EnumerateRunes().Take(ShownLetters))}…" : text;
        if (kind == WordKind.Text && NumberScanner.IsTolerable(word))
        {
            var isMark = text.StartsWith('\uFEFF');
            RefuseIfStrict(isMark ? TextSource.ByteOrderMark : new Message("line.found", $"found '{shown}'"));
        }

        var expected = Expected is { } next
            ? new Message("line.expected", $"expected {next}")
            : new Message("line.expectedEnd", "expected the end of the file");
        return Error(kind switch
        {
            WordKind.TooLarge => new Message("line.numberTooLarge", $"the number {shown} is too large; {expected}"),
            WordKind.Fraction => new Message("line.fraction", $"{shown} is not a whole number; {expected}"),
            WordKind.Ambiguous => new Message(
                "line.ambiguous", $"{shown} could be a count of ones or of thousands; write it without the point"),
            _ when LastFilledLine == 0 && text.TrimStart('\uFEFF').StartsWith('{') => FileNames.IsJson(name)
                ? new Message(
                    "line.jsonNotTaken", $"{expected}, but this is JSON; only the contest's files are taken here")
                : new Message(
                    "line.jsonMisnamed",
                    $"{expected}, but this is JSON; the name of a delivery round must end in .json"),
            _ when LastFilledLine == 0 =>
                new Message("line.title", $"{expected}, but found '{shown}'; remove any title above the first numbers"),
            _ => new Message("line.notANumber", $"{expected}, but found '{shown}'"),
        });
    }

    private void RefuseIfBinary(ReadOnlySpan<byte> line)
    {
        if (line.ContainsAnyInRange((byte)0, (byte)8) || line.ContainsAnyInRange((byte)14, (byte)25))
        {
            throw Error(new Message("line.binary", "this is binary data, not text"));
        }
    }
}
