using System.Globalization;
using System.Text.RegularExpressions;
using Solver.Core.Messages;

namespace Solver.Core.Formats;

/// <summary>
/// Lengths of time as users write them: <c>90s</c>, <c>5m</c>, <c>1h</c>, <c>7d</c>, <c>1m30s</c>, <c>500ms</c>.
/// </summary>
public static partial class Duration
{
    /// <summary>For error messages: how to write one.</summary>
    public const string Hint = "write a time above zero with its unit, such as 90s, 5m or 1h";

    private static readonly TimeSpan Longest = TimeSpan.FromDays(3650);

    /// <summary><see cref="Hint"/> with its code.</summary>
    public static Message HintMessage { get; } = new("hint.duration", Hint);

    /// <summary>Reads a duration above zero. A number without a unit is refused, since it could mean any.</summary>
    public static bool TryParse(string? text, out TimeSpan duration)
    {
        var parts = Parts().Match(text?.Trim().ToLowerInvariant() ?? "");
        var seconds = parts.Groups["number"].Captures.Zip(
            parts.Groups["unit"].Captures,
            (number, unit) => double.Parse(number.Value, CultureInfo.InvariantCulture) * SecondsIn(unit.Value)).Sum();
        duration = seconds <= Longest.TotalSeconds ? TimeSpan.FromMilliseconds(Math.Round(seconds * 1000)) : default;
        return duration > TimeSpan.Zero;
    }

    /// <summary>Writes a duration, to the millisecond, as <see cref="TryParse"/> reads it.</summary>
    public static string Format(TimeSpan duration)
    {
        var seconds = duration.Seconds + (duration.Milliseconds / 1000m);
        var text = Part((long)duration.TotalHours, "h") + Part(duration.Minutes, "m") + Part(seconds, "s");
        return text.Length > 0 ? text : "0s";
    }

    private static string Part(decimal count, string unit) =>
        count > 0 ? count.ToString("0.###", CultureInfo.InvariantCulture) + unit : "";

    private static double SecondsIn(string unit) => unit switch
    {
        "ms" => 0.001,
        "s" or "sec" => 1,
        "m" or "min" => 60,
        "h" => 3600,
        _ => 86_400,
    };

    [GeneratedRegex(@"^((?<number>[0-9]{1,12}(\.[0-9]{1,9})?) ?(?<unit>ms|sec|s|min|m|h|d) ?){1,4}\z")]
    private static partial Regex Parts();
}
