using Solver.Core.Orders;
using Solver.Core.Orders.Estimates;

namespace Solver.Core.Passes.Strategies;

/// <summary>Where waiting dominates: a beam on exact legs, led by spanning trees that expect varying amounts of luck.</summary>
internal sealed class TreeStrategy(Workspace workspace) : RowStrategy(workspace)
{
    public override double Weight(Knowledge knowledge) => knowledge.Spread == 0 ? 0 : Tune.Get("WT", 1);

    public override Start Plan(Knowledge knowledge, int width, Random random)
    {
        // The best results came where the tree's total, times the trust, was about that of the best tour.
        var (luckyShare, boldness, best) = (0.3 + (0.6 * random.NextDouble()), 1 + (Tune.Get("BO", 1) * Math.Min(0.1, knowledge.Luck / 3) * ((2 * random.NextDouble()) - 1)), knowledge.Limit);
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
