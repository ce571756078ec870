using System.Text;

namespace Solver.TestKit.Roads;

/// <summary>Encoded polylines, written apart from the product's so that a fault in either shows.</summary>
public static class PlainPolyline
{
    /// <summary>The text of a line with so many decimals.</summary>
    public static string Encode(IEnumerable<Spot> line, int decimals)
    {
        var numbers = line.SelectMany(spot => new[] { spot.Latitude, spot.Longitude })
            .Select(degrees => (long)Math.Round((decimal)degrees * (decimal)Math.Pow(10, decimals))).ToList();
        var text = new StringBuilder();
        foreach (var (index, number) in numbers.Index())
        {
            var step = number - (index < 2 ? 0 : numbers[index - 2]);
            var rest = step < 0 ? (-2 * step) - 1 : 2 * step;
            for (; rest >= 32; rest /= 32)
            {
                text.Append((char)(95 + (rest % 32)));
            }

            text.Append((char)(63 + rest));
        }

        return text.ToString();
    }

    /// <summary>The line of a text with so many decimals.</summary>
    public static Spot[] Decode(string text, int decimals)
    {
        var numbers = new List<long>();
        var (sum, weight) = (0L, 1L);
        foreach (var letter in text)
        {
            sum += (letter - 63) % 32 * weight;
            weight *= 32;
            if (letter < 95)
            {
                var step = sum % 2 == 0 ? sum / 2 : -(sum + 1) / 2;
                numbers.Add(step + (numbers.Count < 2 ? 0 : numbers[^2]));
                (sum, weight) = (0, 1);
            }
        }

        var scale = Math.Pow(10, decimals);
        return [.. numbers.Chunk(2).Select(pair => new Spot(pair[1] / scale, pair[0] / scale))];
    }
}
