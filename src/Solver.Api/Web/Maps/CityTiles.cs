using Solver.Core.Cities;

namespace Solver.Api.Web.Maps;

/// <summary>
/// Cuts a city into square tiles, so that a map fetches only what is in view. Tiles count from 0; their cells lie
/// row by row, and are 0 beyond the city's edge. A heat cell of level n covers 2ⁿ × 2ⁿ crossings.
/// </summary>
internal static class CityTiles
{
    /// <summary>Cells along one side of a tile.</summary>
    public const int Side = 64;

    private const int Samples = 24;

    /// <summary>Levels go on until one tile covers the city. The street view shades its blocks by level 1.</summary>
    public static int Levels(City city)
    {
        var levels = 2;
        while (Side << (levels - 1) < Math.Max(city.Rows, city.Columns))
        {
            levels++;
        }

        return levels;
    }

    public static bool Has(City city, int level, int row, int column) =>
        level >= 0 && level < Levels(city)
        && row >= 0 && row < Cells(city.Rows, Side << level)
        && column >= 0 && column < Cells(city.Columns, Side << level);

    /// <summary>Each cell's mean delay, in tenths of a second.</summary>
    public static ushort[] Heat(City city, int level, int row, int column)
    {
        var tile = new ushort[Side * Side];
        foreach (var (cell, cellRow, cellColumn) in CellsOf(city, level, row, column))
        {
            tile[cell] = (ushort)Math.Round(10 * MeanDelay(city, level, cellRow, cellColumn));
        }

        return tile;
    }

    /// <summary>Each crossing's seconds of green, then of red.</summary>
    public static ushort[] Lights(City city, int row, int column)
    {
        var tile = new ushort[2 * Side * Side];
        foreach (var (cell, cellRow, cellColumn) in CellsOf(city, 0, row, column))
        {
            var light = city[new Crossing(cellRow + 1, cellColumn + 1)];
            (tile[2 * cell], tile[(2 * cell) + 1]) = ((ushort)light.Green, (ushort)light.Red);
        }

        return tile;
    }

    /// <summary>The delays between which a level's cells lie, but for the 2% at each end. It is from a sample.</summary>
    public static HeatRange Range(City city, int level)
    {
        var (rows, columns) = (Cells(city.Rows, 1 << level), Cells(city.Columns, 1 << level));
        var count = Math.Min(rows * columns, Samples * Samples);

        // Steps of the golden ratio spread evenly, and do not fall in with a city's avenues as even steps would.
        int Cell(int sample) => count == rows * columns ? sample : (int)(sample * 0.6180339887 % 1 * rows * columns);
        double[] delays =
        [
            .. Enumerable.Range(0, count)
                .Select(Cell)
                .Select(cell => Math.Round(MeanDelay(city, level, cell / columns, cell % columns), 1))
                .Order(),
        ];
        return new HeatRange(delays[count / 50], delays[^((count / 50) + 1)]);
    }

    private static int Cells(int crossings, int span) => (crossings + span - 1) / span;

    private static IEnumerable<(int Cell, int Row, int Column)> CellsOf(City city, int level, int row, int column) =>
        from down in Enumerable.Range(0, Math.Min(Side, Cells(city.Rows, 1 << level) - (row * Side)))
        from across in Enumerable.Range(0, Math.Min(Side, Cells(city.Columns, 1 << level) - (column * Side)))
        select ((down * Side) + across, (row * Side) + down, (column * Side) + across);

    /// <summary>Seconds of waiting and crossing, for an arrival at any second and any crossing of the cell.</summary>
    private static double MeanDelay(City city, int level, int row, int column)
    {
        var (top, left) = (row << level, column << level);
        var (height, width) = (Math.Min(1 << level, city.Rows - top), Math.Min(1 << level, city.Columns - left));
        var sum = 0.0;
        for (var line = top; line < top + height; line++)
        {
            foreach (var light in city.Lights.Slice((line * city.Columns) + left, width))
            {
                // In each period, this many arrivals are too late to cross; they wait 1, 2, … seconds.
                var late = light.Red + light.Cross - 1;
                sum += light.Cross + (late * (late + 1) / (2.0 * light.Period));
            }
        }

        return sum / (height * width);
    }
}
