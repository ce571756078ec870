using System.Text;
using Solver.Core.Rounds;

namespace Solver.Roads.Geometry;

/// <summary>
/// Google's encoded polylines. Each point is its latitude and longitude, as differences from the point before.
/// </summary>
public static class Polyline
{
    /// <summary>The decimals of VROOM's and openrouteservice's lines.</summary>
    public const int Usual = 5;

    /// <summary>The decimals of Valhalla's lines, and of OSRM's <c>polyline6</c>.</summary>
    public const int Fine = 6;

    private const int BitsPerLetter = 5;
    private const int MoreFollows = 1 << BitsPerLetter;
    private const char FirstLetter = '?';
    private const char LastLetter = '~';

    public static string Encode(IEnumerable<Coordinates> line, int decimals)
    {
        var scale = Math.Pow(10, decimals);
        var text = new StringBuilder();
        var (lastNorth, lastEast) = (0L, 0L);
        foreach (var point in line)
        {
            var north = (long)Math.Round(point.Latitude * scale, MidpointRounding.AwayFromZero);
            var east = (long)Math.Round(point.Longitude * scale, MidpointRounding.AwayFromZero);
            Append(text, north - lastNorth);
            Append(text, east - lastEast);
            (lastNorth, lastEast) = (north, east);
        }

        return text.ToString();
    }

    /// <exception cref="FormatException">The text is no such line.</exception>
    public static Coordinates[] Decode(string text, int decimals)
    {
        var scale = Math.Pow(10, decimals);
        var line = new List<Coordinates>();
        var (north, east) = (0L, 0L);
        for (var position = 0; position < text.Length;)
        {
            north += Read(text, ref position);
            east += Read(text, ref position);
            line.Add(new(east / scale, north / scale));
        }

        return line.TrueForAll(Sphere.Holds) ? [.. line] : throw new FormatException("A point is off the globe.");
    }

    private static void Append(StringBuilder text, long difference)
    {
        // The lowest bit is the sign.
        var bits = difference < 0 ? ~(difference << 1) : difference << 1;
        for (; bits >= MoreFollows; bits >>= BitsPerLetter)
        {
            text.Append((char)(FirstLetter + (MoreFollows | (bits % MoreFollows))));
        }

        text.Append((char)(FirstLetter + bits));
    }

    private static long Read(string text, ref int position)
    {
        var bits = 0L;
        for (var shift = 0; position < text.Length && text[position] is >= FirstLetter and <= LastLetter;)
        {
            var letter = text[position++] - FirstLetter;
            bits |= (long)(letter % MoreFollows) << shift;
            shift += BitsPerLetter;
            if (letter < MoreFollows)
            {
                return (bits & 1) == 0 ? bits >> 1 : ~(bits >> 1);
            }
        }

        throw new FormatException("The line is cut off, or has a wrong letter.");
    }
}
