using System.Text.RegularExpressions;

namespace Solver.Sheets.Values;

/// <summary>Evens out the ways in which one value can be typed.</summary>
internal static partial class Spelling
{
    private const int FullWidthOffset = 0xFF01 - '!';

    /// <summary>In lower case, with full-width letters, dashes, primes and spaces in their plain forms.</summary>
    public static string Plain(string text)
    {
        var isPrintableAscii = !text.AsSpan().ContainsAnyExceptInRange(' ', '~');
        var evened = isPrintableAscii ? text : string.Concat(text.Select(PlainLetter));
        return evened.Trim().TrimStart('\'').ToLowerInvariant();
    }

    /// <summary>Only its letters and digits, by which names and headers are compared.</summary>
    public static string Key(string text) => string.Concat(Plain(text).Where(char.IsLetterOrDigit));

    /// <summary>Whether it is empty, or one of the ways to say that there is no value.</summary>
    public static bool IsBlank(string text) =>
        Plain(text) is "" or "-" or "--" or "/" or "n/a" or "na" or "nan" or "null" or "none" or "无"
            or "any" or "anytime" or "all day" or "不限" or "全天" or "n.a." or "---";

    /// <summary>The same for a person. Na and Nan are names, though NA and NaN stand for no value.</summary>
    public static bool IsBlankName(string text) => text is not ("Na" or "Nan") && IsBlank(text);

    /// <summary>Whether it stands for the cell above it.</summary>
    public static bool IsDitto(string text) => text is "''" || (text.Length < 16 && Ditto().IsMatch(Plain(text)));

    private static char PlainLetter(char letter) => letter switch
    {
        >= '\uFF01' and <= '\uFF5E' => (char)(letter - FullWidthOffset),
        '\u2212' or (>= '\u2010' and <= '\u2015') => '-',
        '\u2032' or '\u2019' or '\u2018' => '\'',
        '\u2033' or '\u201D' => '"',
        _ => char.IsWhiteSpace(letter) ? ' ' : letter,
    };

    [GeneratedRegex("""^(-? ?("+|[〃“„]) ?-?|ditto|do\.|same|(same )?as above|同上)$""")]
    private static partial Regex Ditto();
}
