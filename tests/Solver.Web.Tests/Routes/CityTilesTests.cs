using Solver.Api.Cities;
using Solver.Core.Cities;
using Solver.Core.Contest;
using Solver.Core.Pictures;

namespace Solver.Web.Tests.Routes;

public sealed class CityTilesTests
{
    /// <summary>Its sides are odd, so the last tiles and the last cells of every level are partly empty.</summary>
    private static readonly City City = CityGenerator.Generate(new CityRecipe(67, 131, 1, LightKind.Town), seed: 5);

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(0, 1, 2)]
    [InlineData(1, 0, 1)]
    [InlineData(2, 0, 0)]
    public void Heat_is_the_mean_of_trying_every_second_at_every_crossing(int level, int row, int column)
    {
        var tile = CityTiles.Heat(City, level, row, column);

        for (var cell = 0; cell < tile.Length; cell++)
        {
            var top = ((row * 64) + (cell / 64)) << level;
            var left = ((column * 64) + (cell % 64)) << level;
            var delays =
                from x in Enumerable.Range(top + 1, 1 << level)
                from y in Enumerable.Range(left + 1, 1 << level)
                where City.Contains(new(x, y))
                select MeanDelayByReplay(new(x, y));
            Assert.Equal(10 * delays.DefaultIfEmpty().Average(), tile[cell], tolerance: 0.501);
        }
    }

    [Fact]
    public void A_tile_of_lights_holds_its_own_crossings_and_nothing_past_the_edge()
    {
        var tile = CityTiles.Lights(City, 1, 2);

        var last = City[new(67, 131)];
        var cell = (2 * 64) + 2;
        Assert.Equal((last.Green, last.Red), (tile[2 * cell], tile[(2 * cell) + 1]));
        Assert.Equal(2 * 3 * 3, tile.Count(seconds => seconds > 0));
    }

    [Fact]
    public void The_last_level_is_one_tile()
    {
        Assert.Equal(3, CityTiles.Levels(City));
        Assert.True(CityTiles.Has(City, 1, 0, 1));
        Assert.False(CityTiles.Has(City, 2, 0, 1));
    }

    [Fact]
    public void The_colour_scale_spans_nearly_all_crossings_and_little_more()
    {
        var grid = new HeatGrid(City, 1);
        var (low, high) = grid.Range();

        var cells = grid.Rows * grid.Columns;
        var inside = Enumerable.Range(0, cells)
            .Select(cell => grid.MeanDelay(cell / grid.Columns, cell % grid.Columns))
            .Count(delay => delay >= low && delay <= high);
        Assert.InRange((double)inside / cells, 0.92, 0.99);
    }

    /// <summary>The replay charges the middle crossing of a walk, whichever crossings stand beside it.</summary>
    private static double MeanDelayByReplay(Crossing at) => Enumerable.Range(0, City[at].Period)
        .Select(start => Replay.Visits(City, [at, at, at], start).ElementAt(1))
        .Average(visit => visit.Departure - visit.Arrival);
}
