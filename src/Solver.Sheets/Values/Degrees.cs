using System.Text.RegularExpressions;
using Solver.Core.Messages;

namespace Solver.Sheets.Values;

/// <summary>Reads a latitude or a longitude: 50.1, 50,1, 50.1° N or 50°06'00"N.</summary>
internal static partial class Degrees
{
    /// <exception cref="BadValueException">It is none, or lies on the other axis.</exception>
    public static double Parse(string text, bool isLatitude)
    {
        var parts = Parts().Match(Spelling.Plain(text));
        var side = parts.Groups["side"].Value;
        if (side != "" && (side is "n" or "s" or "北纬" or "南纬") != isLatitude)
        {
            throw new BadValueException(
                new Message("cell.otherAxis", $"'{text}' lies on the other axis; are latitude and longitude swapped?"));
        }

        // No angle reaches a thousand, so a mark in one is the decimal mark.
        double? Part(string name) => parts.Groups[name].Value is { Length: > 0 } number
            ? Numbers.Parse(number, number.Contains(',') ? ',' : '.')
            : 0;
        var minutes = Part("minutes");
        var seconds = Part("seconds");
        var signs = parts.Groups["minus"].Captures.Count + parts.Groups["side"].Captures.Count;
        return parts.Success && signs < 2 && minutes < 60 && seconds < 60 && Part("degrees") is <= 180 and { } degrees
            ? (degrees + (minutes.Value / 60) + (seconds.Value / 3600))
                * (parts.Groups["minus"].Success || side is "s" or "w" or "南纬" or "西经" ? -1 : 1)
            : throw new BadValueException(
                new Message("cell.noAngle", $"'{text}' is not an angle; write degrees, such as 50.0123"));
    }

    [GeneratedRegex(
        """
        ^(?<side>[nsew]|[北南]纬|[东西]经)?\ ?((?<minus>[-(])|\+)?\ ?(?<degrees>[0-9.,]+(e[+-][0-9]+)?)\)?
        (\ ?[°º度](\ ?(?<minutes>[0-9.,]+)\ ?['分](\ ?(?<seconds>[0-9.,]+)\ ?("|''|秒))?)?)?
        \ ?((?<side>[nsew])|(?<minus>-))?$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Parts();
}
