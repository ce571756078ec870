using Solver.Core.Cities;
using Solver.Core.Pictures;

namespace Solver.Api.Cities;

/// <summary>
/// Cuts a city into square tiles, so that a map fetches only what is in view. Tiles count from 0; their cells lie
/// row by row, and are 0 beyond the city's edge. A heat cell of level n covers 2ⁿ × 2ⁿ crossings.
/// </summary>
internal static class CityTiles
{
    /// <summary>Cells along one side of a tile.</summary>
    public const int Side = 64;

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
        && row >= 0 && row <= (city.Rows - 1) / (Side << level)
        && column >= 0 && column <= (city.Columns - 1) / (Side << level);

    /// <summary>Each cell's mean delay, in tenths of a second.</summary>
    public static ushort[] Heat(City city, int level, int row, int column)
    {
        var grid = new HeatGrid(city, 1 << level);
        var tile = new ushort[Side * Side];
        foreach (var (cell, cellRow, cellColumn) in CellsOf(grid.Rows, grid.Columns, row, column))
        {
            tile[cell] = (ushort)Math.Round(10 * grid.MeanDelay(cellRow, cellColumn));
        }

        return tile;
    }

    /// <summary>Each crossing's seconds of green, then of red.</summary>
    public static ushort[] Lights(City city, int row, int column)
    {
        var tile = new ushort[2 * Side * Side];
        foreach (var (cell, cellRow, cellColumn) in CellsOf(city.Rows, city.Columns, row, column))
        {
            var light = city[new Crossing(cellRow + 1, cellColumn + 1)];
            tile[2 * cell] = (ushort)light.Green;
            tile[(2 * cell) + 1] = (ushort)light.Red;
        }

        return tile;
    }

    /// <summary>The cells of a tile that lie inside a grid: their places in the tile and in the grid.</summary>
    private static IEnumerable<(int Cell, int Row, int Column)> CellsOf(int rows, int columns, int row, int column) =>
        from down in Enumerable.Range(0, Math.Min(Side, rows - (row * Side)))
        from across in Enumerable.Range(0, Math.Min(Side, columns - (column * Side)))
        select ((down * Side) + across, (row * Side) + down, (column * Side) + across);
}
