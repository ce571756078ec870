using System.Runtime.CompilerServices;

namespace Solver.Core.Routing.Search.Model;

/// <summary>Each leg's least time over a table's layers. It is worked out once, and lives as long as the table.</summary>
internal static class LeastSeconds
{
    private static readonly ConditionalWeakTable<int[], int[]> Known = [];

    public static int[] Of(TravelTable table) =>
        table.Layers == 1 ? table.Seconds : Known.GetValue(table.Seconds, seconds => Least(seconds, table.Layers));

    private static int[] Least(int[] seconds, int layers)
    {
        var least = new int[seconds.Length / layers];
        for (var leg = 0; leg < least.Length; leg++)
        {
            least[leg] = int.MaxValue;
            foreach (var inPeriod in seconds.AsSpan(leg * layers, layers))
            {
                least[leg] = Math.Min(least[leg], inPeriod);
            }
        }

        return least;
    }
}
