using Solver.Core.Cities;

namespace Solver.Core.Pictures;

/// <summary>How slow a city's crossings are, in square cells that count from 0. Nothing is worked out ahead.</summary>
/// <param name="city">The city.</param>
/// <param name="span">The crossings along one side of a cell. Cells at the city's edge may have fewer.</param>
public sealed class HeatGrid(City city, int span)
{
    private const int Samples = 600;
    private const double GoldenRatio = 0.6180339887;

    /// <summary>The number of rows of cells.</summary>
    public int Rows { get; } = (city.Rows + span - 1) / span;

    /// <summary>The number of columns of cells.</summary>
    public int Columns { get; } = (city.Columns + span - 1) / span;

    /// <summary>Seconds of waiting and crossing, averaged over the cell's crossings and all times of arrival.</summary>
    public double MeanDelay(int row, int column)
    {
        var top = row * span;
        var left = column * span;
        var height = Math.Min(span, city.Rows - top);
        var width = Math.Min(span, city.Columns - left);
        var sum = 0.0;
        for (var line = top; line < top + height; line++)
        {
            foreach (var light in city.Lights.Slice((line * city.Columns) + left, width))
            {
                sum += light.Cross + light.MeanWait;
            }
        }

        return sum / (height * width);
    }

    /// <summary>A colour scale: the delays between which a sample of cells lies, but for 2% at each end.</summary>
    /// <remarks>Unless all cells are equal it spans at least a fifth, so that noise does not look like heat.</remarks>
    public (double Low, double High) Range()
    {
        var cells = Rows * Columns;
        var count = Math.Min(cells, Samples);

        // Steps of the golden ratio spread evenly, and do not fall in with a city's avenues as equal steps would.
        int CellOf(int sample) => count == cells ? sample : (int)(sample * GoldenRatio % 1 * cells);
        double DelayOf(int cell) => Math.Round(MeanDelay(cell / Columns, cell % Columns), 1);
        double[] delays = [.. Enumerable.Range(0, count).Select(CellOf).Select(DelayOf).Order()];

        var outliersAtEachEnd = count / 50;
        var low = delays[outliersAtEachEnd];
        var high = delays[^(outliersAtEachEnd + 1)];
        var areAllEqual = delays[0] == delays[^1];
        return (low, areAllEqual ? high : Math.Max(high, low * 1.2));
    }
}
