using System.Globalization;

namespace Solver.Core.Formats;

/// <summary>Amounts of memory as users write them: <c>4GB</c>, <c>512MB</c>, <c>1.5GiB</c>.</summary>
public static class ByteSize
{
    /// <summary>For error messages: how to write one.</summary>
    public const string Hint = "write a size above zero with its unit, such as 512MB or 4GB";

    private const string Prefixes = "KMGT";

    /// <summary>
    /// Reads a size above zero. <c>GB</c> and <c>G</c> are powers of 1000, <c>GiB</c> and <c>Gi</c> of 1024.
    /// </summary>
    public static bool TryParse(string? text, out long bytes)
    {
        bytes = 0;
        var size = text.AsSpan().Trim();
        var unitAt = size.LastIndexOfAnyInRange('0', '9') + 1;
        var unit = size[unitAt..].Trim().ToString().ToUpperInvariant();
        var power = unit.Length > 0 ? Prefixes.IndexOf(unit[0]) + 1 : 0;
        var number = size[..unitAt];
        if ((unit == "B" || (power > 0 && unit[1..] is "" or "B" or "I" or "IB"))
            && double.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var count))
        {
            var exact = count * Math.Pow(unit.Contains('I') ? 1024 : 1000, power);
            bytes = exact < long.MaxValue ? (long)Math.Round(exact) : 0;
        }

        return bytes > 0;
    }

    /// <summary>Writes a size in the largest unit that fits, as in <c>1.5 GB</c>.</summary>
    public static string Format(long bytes)
    {
        var count = (double)bytes;
        var power = 0;
        for (; count >= 1000 && power < Prefixes.Length; power++)
        {
            count /= 1000;
        }

        return string.Create(CultureInfo.InvariantCulture, $"{count:0.##} {(power > 0 ? Prefixes[power - 1] : "")}B");
    }
}
