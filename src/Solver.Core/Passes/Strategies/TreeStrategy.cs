using Solver.Core.Orders;
using Solver.Core.Orders.Estimates;

namespace Solver.Core.Passes.Strategies;

/// <summary>
/// Where waiting dominates: a beam on exact legs, led by spanning trees that expect varying amounts of luck.
/// </summary>
internal sealed class TreeStrategy(Workspace workspace) : RowStrategy(workspace)
{
    public override double Weight(Knowledge knowledge) => RowWeight(knowledge);

    public override Start Plan(Knowledge knowledge, int width, Random random)
    {
        // Gains came where the whole tree weighed a little less than the best tour: the more luck, the less.
        var (luckyShare, best) = (0.25 + (0.6 * random.NextDouble()), knowledge.Limit);
        var boldness = 1 - (Math.Min(0.2, knowledge.Luck / 2) * (random.NextDouble() - 0.2));
        var rows = PlanRows(knowledge);
        return tools =>
        {
            var (table, whole) = (rows(tools.Legs), Stretch.Whole(Trip));
            var bound = new HeldKarp(table.LuckyLegs(luckyShare), whole);
            var estimate = new TreeEstimate(bound, boldness * (best - whole.Time) / bound.Bound);
            var order = tools.Beam.Run(whole, tools.ReaderOf(table), estimate, width, horizon: best);
            return new Finding(tools.DriveIfBefore(order, best));
        };
    }
}
