using Solver.Core.Legs;
using Solver.Core.Orders;
using Solver.Core.Orders.Estimates;

namespace Solver.Core.Passes.Strategies;

/// <summary>Where waiting dominates: a beam on exact legs, led by spanning trees that expect varying amounts of luck.</summary>
internal sealed class TreeStrategy(Workspace workspace) : Strategy
{
    public override double Weight(Knowledge knowledge) => Tune.Get("WT", !RowTable.Suits(workspace.Trip) ? 0 : knowledge.Luck > Knowledge.HighLuck ? 1 : 0.1);

    public override Start Plan(Knowledge knowledge, int width, Random random)
    {
        // The best results came where the tree's total, times the trust, was about that of the best tour.
        var (luckyShare, boldness, best) = (0.3 + (0.6 * random.NextDouble()), 0.9 + (0.2 * random.NextDouble()), knowledge.Limit);
        return tools =>
        {
            var (table, whole) = (workspace.RowsUntil(best, tools.Legs), Stretch.Whole(workspace.Trip));
            var bound = new HeldKarp(table.LuckyLegs(luckyShare), whole, iterations: 100);
            var estimate = new TreeEstimate(bound, boldness * (best - whole.Time) / bound.Bound);
            var order = tools.Beam.Run(whole, tools.ReaderOf(table), estimate, width, horizon: best);
            return new Finding(tools.DriveIfBefore(order, best));
        };
    }
}
