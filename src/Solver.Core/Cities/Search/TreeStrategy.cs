using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Search;

/// <summary>
/// Where waiting dominates: beams on real legs, led by spanning trees on legs of varying optimism.
/// </summary>
/// <remarks>
/// A tree misjudges the same partial tours however wide its beam is. So a start is either one wide beam, or many
/// narrow ones whose trees are perturbed to err in different ways.
/// </remarks>
internal sealed class TreeStrategy(CityPass pass) : RowStrategy(pass)
{
    public override int Id => CityStrategyId.Tree;

    public override double Weight => RowWeight;

    public override Start Plan(int width, Random random)
    {
        var best = Knowledge.Limit;
        var variation = Knowledge.CoefficientOfVariation;
        var seed = random.Next();
        var beams = random.NextDouble() < Tree.ShareOfWideStarts ? 1 : Math.Max(1, width / Tree.NarrowWidth);
        var rows = PlanRows();
        return tools =>
        {
            var source = rows(tools.Timer);
            var whole = Stretch.Whole(Trip);
            var chance = new Random(seed);
            var noise = beams == 1 ? 0 : Math.Min(Tree.MostNoise, variation);
            var discountScale = Math.Min(Tree.MostDiscount, Tree.DiscountPerVariation * variation);
            var orders = Enumerable.Range(0, beams).Select(_ =>
            {
                var legs = source.LowerTailMeans(Tree.TailShare.From(chance)).Perturbed(noise, chance);
                var bound = new HeldKarp(legs, whole);
                var shareOfBest = 1 - (discountScale * Tree.Discount.From(chance));
                var estimate = new TreeEstimate(bound, shareOfBest * (best - whole.Time) / bound.Bound);
                return tools.Beam.Run(whole, tools.ReaderOf(source.Table), estimate, width / beams, horizon: best);
            });
            return tools.DriveIfBefore(orders.MinBy(order => order?.Time ?? int.MaxValue), best);
        };
    }
}
