using System.Globalization;
using Solver.Core.Messages;

namespace Solver.Core.Formats;

/// <summary>Reads a percentage as people write it.</summary>
public static class Percentage
{
    /// <summary>What to tell someone whose text was refused.</summary>
    public const string Hint = "write a percentage from 0 to 100, such as 2 or 0.5%";

    /// <summary><see cref="Hint"/> with its code.</summary>
    public static Message HintMessage { get; } = new("hint.percentage", Hint);

    /// <summary>Reads a number from 0 to 100, with or without a percent sign.</summary>
    public static bool TryParse(string? text, out double percent)
    {
        var number = text.AsSpan().Trim() is var trimmed && trimmed is [.. var rest, '%'] ? rest.TrimEnd() : trimmed;
        return double.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out percent)
            && percent is >= 0 and <= 100;
    }
}
