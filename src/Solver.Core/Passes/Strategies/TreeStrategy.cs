using Solver.Core.Orders;
using Solver.Core.Orders.Estimates;
using static Solver.Core.Tuning.SearchParameters;

namespace Solver.Core.Passes.Strategies;

/// <summary>
/// Where waiting dominates: a beam on real legs, led by spanning trees on legs of varying optimism.
/// </summary>
internal sealed class TreeStrategy(Workspace workspace) : RowStrategy(workspace)
{
    public override StrategyId Id => StrategyId.Tree;

    public override double Weight(Knowledge knowledge) => RowWeight(knowledge);

    public override Start Plan(Knowledge knowledge, int width, Random random)
    {
        var (tailShare, best) = (Tree.TailShare.From(random), knowledge.Limit);
        var discountScale = Math.Min(Tree.MostDiscount, Tree.DiscountPerVariation * knowledge.CoefficientOfVariation);
        var shareOfBest = 1 - (discountScale * Tree.Discount.From(random));
        var rows = PlanRows(knowledge);
        return tools =>
        {
            var (table, whole) = (rows(tools.Timer), Stretch.Whole(Trip));
            var bound = new HeldKarp(table.LowerTailMeans(tailShare), whole);
            var estimate = new TreeEstimate(bound, shareOfBest * (best - whole.Time) / bound.Bound);
            var order = tools.Beam.Run(whole, tools.ReaderOf(table), estimate, width, horizon: best);
            return new Finding(tools.DriveIfBefore(order, best));
        };
    }
}
