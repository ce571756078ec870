using Solver.Core.Messages;

namespace Solver.Core.Formats;

/// <summary>Makes users' text safe to show on one line of a terminal or a log.</summary>
public static class PlainText
{
    /// <summary>The text with each character that would steer the display spelt out, as in <c>\u001B</c>.</summary>
    public static string Of(string text) => text.Any(Steers)
        ? string.Concat(text.Select(letter => Steers(letter) ? $"\\u{(int)letter:X4}" : letter.ToString()))
        : text;

    /// <summary>The same for a message's text and all its arguments.</summary>
    public static Message Of(Message message) => message.Escaped(Of);

    /// <summary>Control characters, Unicode's line breaks, and its overrides of the writing direction.</summary>
    internal static bool Steers(char letter) =>
        char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
