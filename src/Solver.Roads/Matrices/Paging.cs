using Solver.Roads.Routers;

namespace Solver.Roads.Matrices;

/// <summary>Some rows and some columns of a matrix, which need not be adjacent.</summary>
internal sealed record Block(int[] Rows, int[] Columns);

/// <summary>Covers the cells that a matrix lacks with few pages.</summary>
internal static class Paging
{
    /// <param name="side">The matrix's.</param>
    /// <param name="lackingIn">The columns that a row lacks, ascending.</param>
    /// <param name="limits">What a page may hold.</param>
    public static List<Block> Plan(int side, Func<int, int[]> lackingIn, RouterLimits limits)
    {
        // After a place is added, its own row lacks all, and every other row lacks one column: two blocks.
        var alike = new Dictionary<int[], List<int>>(new SameColumns());
        for (var row = 0; row < side; row++)
        {
            if (lackingIn(row) is { Length: > 0 } columns && !alike.TryAdd(columns, [row]))
            {
                alike[columns].Add(row);
            }
        }

        // Where the rows lack many different sets, it is quicker to fetch some cells again.
        var all = new Block([.. alike.Values.SelectMany(rows => rows).Order()], [.. ColumnsOf(alike.Keys)]);
        var atOnce = Cut(all, limits);
        var apart = alike.SelectMany(group => Cut(new([.. group.Value], group.Key), limits));
        var fewer = apart.Take(atOnce.Count + 1).ToList();
        return fewer.Count <= atOnce.Count ? fewer : atOnce;
    }

    /// <summary>
    /// Cuts a block into bands of rows, and each band into pages. Dynamic programming chooses the heights that give the
    /// fewest pages, and among those the shortest requests.
    /// </summary>
    public static List<Block> Cut(Block block, RouterLimits limits)
    {
        var width = block.Columns.Length;

        // By a number of rows: the best way to cut so many, and the height of its last band.
        var best = new (int Pages, long Points, int Height)[block.Rows.Length + 1];
        for (var rows = 1; rows < best.Length; rows++)
        {
            best[rows] = (int.MaxValue, 0, 0);
            for (var height = 1; height <= rows && limits.TargetsBeside(height) is > 0 and var targets; height++)
            {
                var pages = (width + targets - 1) / targets;
                var before = best[rows - height];
                var way = (before.Pages + pages, before.Points + (pages * height) + width, height);
                best[rows] = way.CompareTo(best[rows]) < 0 ? way : best[rows];
            }
        }

        var cut = new List<Block>();
        for (var rows = block.Rows.Length; rows > 0; rows -= best[rows].Height)
        {
            var band = block.Rows[(rows - best[rows].Height)..rows];
            cut.AddRange(block.Columns.Chunk(limits.TargetsBeside(band.Length)).Select(part => new Block(band, part)));
        }

        return cut;
    }

    private static IEnumerable<int> ColumnsOf(IEnumerable<int[]> sets) =>
        sets.SelectMany(set => set).Distinct().Order();

    private sealed class SameColumns : IEqualityComparer<int[]>
    {
        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(int[] obj) => HashCode.Combine(obj.Length, obj[0], obj[obj.Length / 2], obj[^1]);
    }
}
