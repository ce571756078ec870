using System.Text;
using System.Text.RegularExpressions;
using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Core.Cities.Files;

/// <summary>
/// Stands before a city's parser. If that fails on a dispatcher's sheet, the error says so, and where sheets go.
/// </summary>
internal sealed partial class SheetSpotter(string name, ITextParser city) : ITextParser
{
    /// <summary>How much of a file is looked at.</summary>
    private const int HeadBytes = 4096;

    private const int HeadLines = 30;

    private BadFileException? _failure;

    public ReadOptions Options => city.Options;

    private bool IsWorkbook => WorkbookName().IsMatch(name);

    public int Parse(ReadOnlySpan<byte> text, bool isLast)
    {
        try
        {
            if (_failure is null)
            {
                return city.Parse(text, isLast);
            }
        }
        catch (BadFileException failure) when (failure.Line <= HeadLines)
        {
            _failure = failure;
        }

        // The text comes again with more after it, until there is enough to tell.
        if (text.Length < HeadBytes && !isLast)
        {
            return 0;
        }

        var head = Encoding.UTF8.GetString(text[..Math.Min(text.Length, HeadBytes)]);
        throw IsWorkbook || IsSheet(head) ? Refusal() : _failure;
    }

    public BadFileException Error(Message reason) => IsWorkbook ? Refusal() : city.Error(reason);

    public void RefuseIfStrict(Message what) => city.RefuseIfStrict(what);

    /// <summary>Most lines of a sheet are cells with words or fractions. Those of a city are whole numbers.</summary>
    private static bool IsSheet(string head)
    {
        List<string> lines = [.. head.Split('\n', '\r').Where(line => line.Any(char.IsLetterOrDigit)).Take(HeadLines)];
        var rows = lines.Count(line => Cells().IsMatch(line) && WordOrFraction().IsMatch(line));
        return rows > 1 && 2 * rows > lines.Count && head.Any(char.IsLetter) && !OtherFormat().IsMatch(head);
    }

    private BadFileException Refusal() => new(
        name,
        null,
        new Message(
            "city.isSheet",
            "this is a sheet, not a city or a round; make rounds of its stops with 'solver import', "
            + "or on the web app's import page"));

    [GeneratedRegex(@"\.(xls[xm]?|ods)$", RegexOptions.IgnoreCase)]
    private static partial Regex WorkbookName();

    [GeneratedRegex(@"[^,;|\s] *[,;|\t]")]
    private static partial Regex Cells();

    [GeneratedRegex(@"[\p{L}\uFFFD]{2}|[0-9]\.[0-9]*[1-9]|[;\t]-?[0-9]+,[0-9]")]
    private static partial Regex WordOrFraction();

    /// <summary>JSON, markup, or binary data.</summary>
    [GeneratedRegex(@"^[\s\uFEFF]*[{\[<]|[\x01-\x08]")]
    private static partial Regex OtherFormat();
}
