using Solver.Roads.Matrices;
using Solver.Roads.Routers;

namespace Solver.Roads.Tests;

public sealed class PagingTests
{
    [Fact]
    public void Pages_cover_all_that_is_lacking_and_keep_to_the_limits()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            var side = random.Next(1, 30);
            var limits = RandomLimits(random);
            var density = random.NextDouble();
            var lacking = Enumerable.Range(0, side)
                .Select(_ => Enumerable.Range(0, side).Where(_ => random.NextDouble() < density).ToArray()).ToList();

            var pages = Paging.Plan(side, row => lacking[row], limits);

            var covered = pages.SelectMany(page => page.Rows.SelectMany(_ => page.Columns, (row, at) => (row, at)));
            var wanted = lacking.Index().SelectMany(row => row.Item, (row, at) => (row.Index, at));
            Assert.Empty(wanted.Except(covered));
            Assert.All(pages, page => Assert.True(Allows(limits, page.Rows.Length, page.Columns.Length)));
        }
    }

    [Fact]
    public void No_other_cut_into_bands_has_fewer_pages()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 200; trial++)
        {
            var block = new Block(new int[random.Next(1, 10)], new int[random.Next(1, 25)]);
            var limits = RandomLimits(random);

            Assert.Equal(FewestPages(block.Rows.Length, block.Columns.Length, limits), Paging.Cut(block, limits).Count);
        }
    }

    private static RouterLimits RandomLimits(Random random)
    {
        var points = random.Next(2, 20);
        return new(Pairs: random.Next(1, 60), RoutePoints: 2)
        {
            Points = points,
            PointsOfLine = points + random.Next(20),
            Sources = random.Next(1, 12),
        };
    }

    private static bool Allows(RouterLimits limits, int sources, int targets) => sources * targets <= limits.Pairs
        && sources <= limits.Sources
        && sources + targets <= (sources == 1 || targets == 1 ? limits.PointsOfLine : limits.Points);

    private static int FewestPages(int rows, int columns, RouterLimits limits)
    {
        var ways =
            from height in Enumerable.Range(1, rows)
            let widest = Enumerable.Range(1, columns).LastOrDefault(width => Allows(limits, height, width))
            where widest > 0
            select ((columns + widest - 1) / widest) + FewestPages(rows - height, columns, limits);
        return rows == 0 ? 0 : ways.Min();
    }
}
