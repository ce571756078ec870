using System.Text.RegularExpressions;
using Solver.Core.Messages;
using Solver.Core.Rounds;

namespace Solver.Sheets.Values;

/// <summary>
/// Reads both coordinates from one cell: "50.01, 10.02", "50,01; 10,02", "50°N 10°E" or "POINT (10.02 50.01)".
/// </summary>
internal static partial class CoordinatePairs
{
    /// <summary>Whether a cell is a pair of angles with fractions, as hardly anything else is.</summary>
    public static bool IsPair(string text) => !CellShapes.IsOnlyDigits(text)
        && Split(text) is var (first, second) && CellShapes.IsFineAngle(first) && CellShapes.IsFineAngle(second);

    /// <summary>Whether the latitude comes first; null if the cell does not show it.</summary>
    public static bool? IsLatitudeFirst(string text)
    {
        static bool IsLongitude(string angle) =>
            angle.AsSpan().ContainsAny("ew东西") || BeyondThePoles().IsMatch(angle);
        return Split(text) switch
        {
            null => null,
            _ when Spelling.Plain(text).StartsWith("point", StringComparison.Ordinal) => false,
            var (first, _) when IsLongitude(first) => false,
            var (_, second) when IsLongitude(second) => true,
            _ => null,
        };
    }

    /// <exception cref="BadValueException">It is no such pair.</exception>
    public static Coordinates Parse(string text, bool isLatitudeFirst)
    {
        var (first, second) = Split(text)
            ?? throw new BadValueException(
                new Message(
                    "cell.noCoordinates",
                    $"'{text}' is not a pair of coordinates; write one such as 50.0123, 10.0456"));
        return new(
            Longitude: Degrees.Parse(isLatitudeFirst ? second : first, isLatitude: false),
            Latitude: Degrees.Parse(isLatitudeFirst ? first : second, isLatitude: true));
    }

    private static (string First, string Second)? Split(string text) =>
        Pair().Match(Wrapping().Replace(Spelling.Plain(text), "")) is { Success: true } pair
            ? (pair.Groups["first"].Value.Trim(), pair.Groups["second"].Value.Trim())
            : null;

    [GeneratedRegex(@"^(point ?|geo:)?[(\[]? ?| ?[)\]]$")]
    private static partial Regex Wrapping();

    /// <summary>A comma alone parts the two only where it cannot be a decimal mark.</summary>
    [GeneratedRegex(
        """
        ^(?<first>[^;/|]+)[;/|](?<second>[^;/|]+)$
        |^(?<first>[^ ]+),\ (?<second>[^ ]+)$
        |^(?<first>[^,]*[.°][^,]*),(?<second>[^,]+)$|^(?<first>[^,]+),(?<second>[^,]*[.°][^,]*)$
        |^(?<first>[^ ]+)\ +(?<second>[^ ]+)$
        |^(?<first>[0-9][^nsew]*[nsew])\ (?<second>[^nsew]+[nsew])$|^(?<first>[nsew][^nsew]+)\ (?<second>[nsew].+)$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Pair();

    [GeneratedRegex("^[-+]?(9[0-9]|1[0-9]{2})(?![0-9])")]
    private static partial Regex BeyondThePoles();
}
