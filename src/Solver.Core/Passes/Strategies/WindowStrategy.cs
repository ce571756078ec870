using Solver.Core.Legs;
using Solver.Core.Orders;
using Solver.Core.Orders.Estimates;

namespace Solver.Core.Passes.Strategies;

/// <summary>
/// Local search: re-solves random windows of the best order, each nearly exactly, while the rest stays.
/// </summary>
/// <remarks>An earlier end of a window is kept even if a red light swallows the gain, since gains add up.</remarks>
internal sealed class WindowStrategy(Workspace workspace) : RowStrategy(workspace)
{
    private const int Windows = 16;

    public override int FirstWidth => 512;

    public override double Weight(Knowledge knowledge) => 0.15 * RowWeight(knowledge);

    public override Start Plan(Knowledge knowledge, int width, Random random)
    {
        var (order, best, seed) = (knowledge.BestOrder.ToArray(), knowledge.Limit, random.Next());
        var tableFor = PlanRows(knowledge);
        return tools =>
        {
            var (table, chance) = (tableFor(tools.Legs), new Random(seed));
            var (rows, legs) = (tools.ReaderOf(table), table.LuckyLegs(0.4 + (0.4 * chance.NextDouble())));
            var times = TimesOf(order, rows);
            for (var window = 0; window < Windows; window++)
            {
                var length = chance.Next(order.Length / 3, (3 * order.Length / 4) + 1);
                var first =
                    Math.Clamp(chance.Next(-length / 3, order.Length - (2 * length / 3)), 0, order.Length - length);
                var stretch = new Stretch(
                    first == 0 ? Trip.Start : order[first - 1],
                    times[first],
                    order.Skip(first).Take(length).Aggregate(0UL, (set, customer) => set | (1UL << customer)),
                    first + length == order.Length ? Trip.Home : order[first + length]);
                var end = times[first + length + 1];
                var estimate =
                    new TreeEstimate(new HeldKarp(legs, stretch, iterations: 50), 0.95 + (0.3 * chance.NextDouble()));
                if (tools.Beam.Run(stretch, rows, estimate, width / 8, horizon: end) is { } better
                    && better.Time <= end)
                {
                    better.Customers.CopyTo(order, first);
                    times = TimesOf(order, rows);
                }
            }

            return new Finding(tools.DriveIfBefore(new TimedOrder(order, times[^1]), best));
        };
    }

    /// <summary>The times at the start, at each customer of an order, and at home.</summary>
    private int[] TimesOf(byte[] order, RowReader rows)
    {
        byte[] stops = [(byte)Trip.Start, .. order, (byte)Trip.Home];
        var times = new int[stops.Length];
        times[0] = Trip.StartTime;
        for (var leg = 0; leg + 1 < stops.Length; leg++)
        {
            rows.Prepare(stops.AsSpan(leg, 1), times.AsSpan(leg, 1));
            times[leg + 1] = times[leg] + rows.Row(0, stops[leg], times[leg])[stops[leg + 1]];
        }

        return times;
    }
}
