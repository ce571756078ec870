using System.Runtime.CompilerServices;

namespace Solver.Core.Routing.Search.Model;

/// <summary>
/// Each leg's least time over a table's layers. It is worked out once, and lives as long as the table.
/// </summary>
internal static class LeastSeconds
{
    private static readonly ConditionalWeakTable<int[], int[]> Known = [];

    public static int[] Of(TravelTable table) =>
        table.Layers == 1 ? table.Seconds : Known.GetValue(table.Seconds, _ => Least(table));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Least(TravelTable table)
    {
        var least = new int[table.Side * table.Side];
        Array.Fill(least, int.MaxValue);
        var (outer, inner) = table.IsByLayer ? (table.Layers, least.Length) : (least.Length, table.Layers);
        for (var row = 0; row < outer; row++)
        {
            var seconds = table.Seconds.AsSpan(row * inner, inner);
            for (var column = 0; column < seconds.Length; column++)
            {
                ref var ofLeg = ref least[table.IsByLayer ? column : row];
                ofLeg = Math.Min(ofLeg, seconds[column]);
            }
        }

        return least;
    }
}
