using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Solver.Core.Messages;

/// <summary>
/// What the compiler makes of the interpolated string of a <see cref="Message"/>: the English text, and each hole as an
/// argument.
/// </summary>
/// <param name="literalLength">The characters outside the holes.</param>
/// <param name="formattedCount">The number of holes.</param>
[InterpolatedStringHandler]
public readonly struct MessageText(int literalLength, int formattedCount)
{
    private readonly StringBuilder _english = new(literalLength);

    internal string English => _english.ToString();

    internal List<object> Arguments { get; } = new(formattedCount);

    /// <summary>Takes the text between two holes.</summary>
    public void AppendLiteral(string text) => _english.Append(text);

    /// <summary>Takes a hole. Whatever is neither a number nor a message becomes text.</summary>
    public void AppendFormatted<T>(T value, string? format = null)
    {
        var shown = value is IFormattable formattable
            ? formattable.ToString(format, CultureInfo.InvariantCulture)
            : value?.ToString() ?? "";
        _english.Append(shown);
        Arguments.Add(value switch
        {
            Message message => message,
            int or uint or long or ulong or double when ExactNumber(shown) is { } number => number,
            _ => shown,
        });
    }

    /// <summary>Null for digits that a reader of JSON would not show as they are, such as an id of 64 bits.</summary>
    private static double? ExactNumber(string shown)
    {
        const NumberStyles PlainDigits = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        var isExact = double.TryParse(shown, PlainDigits, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
            && number.ToString(CultureInfo.InvariantCulture) == shown;
        return isExact ? number : null;
    }
}
