using System.Globalization;
using System.Text.RegularExpressions;
using Solver.Core.Messages;

namespace Solver.Sheets.Values;

/// <summary>Reads numbers with either decimal mark, and with marks or spaces between the thousands.</summary>
internal static partial class Numbers
{
    private const string Exponent = "(?<exponent>e[+-]?[0-9]+)?$";

    /// <summary>Reads a number; null if it is none.</summary>
    /// <param name="text">The number, in <see cref="Spelling.Plain"/> form.</param>
    /// <param name="decimalMark">Decides about 1,234 and 1.234. Without it, these are an error.</param>
    /// <exception cref="BadValueException">It can be read in two ways.</exception>
    public static double? Parse(string text, char? decimalMark)
    {
        // Digits alone, as most cells of a matrix are, need no pattern.
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole))
        {
            return whole;
        }

        var mark = DecimalMarkOf(text) ?? decimalMark;
        if (mark is null && Undecided().IsMatch(text))
        {
            throw new BadValueException(
                new Message(
                    "cell.ambiguousNumber",
                    $"'{text}' could be a count of ones or of thousands; write it without the mark"));
        }

        var parts = (mark == ',' ? WithComma() : WithPoint()).Match(text);
        var digits = $"{string.Concat(parts.Groups["whole"].Value.Where(char.IsAsciiDigit))}.{parts.Groups["rest"]}";
        var number = parts.Groups["sign"] + digits + parts.Groups["exponent"];
        return parts.Success
            && double.TryParse(number, CultureInfo.InvariantCulture, out var value)
            && double.IsFinite(value)
                ? value
                : null;
    }

    /// <summary>The decimal mark that a number gives away, if it does.</summary>
    public static char? DecimalMarkOf(string text)
    {
        var last = text.AsSpan().LastIndexOfAny('.', ',');
        return last < 0 || Undecided().IsMatch(text) ? null
            : text.IndexOf(text[last]) == last ? text[last]
            : text[last] == '.' ? ',' : '.';
    }

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Undecided();

    [GeneratedRegex(@"^(?<sign>[+-]?)(?<whole>[0-9]{1,3}([, '][0-9]{3})+|[0-9]*)(\.(?<rest>[0-9]*))?" + Exponent)]
    private static partial Regex WithPoint();

    [GeneratedRegex(@"^(?<sign>[+-]?)(?<whole>[0-9]{1,3}([. '][0-9]{3})+|[0-9]*)(,(?<rest>[0-9]*))?" + Exponent)]
    private static partial Regex WithComma();
}
