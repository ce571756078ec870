using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Search;

/// <summary>
/// For cities where waiting matters more than distance. It runs beams on real legs, led by spanning trees on the mean
/// of each leg's fastest departures. Each beam draws how many of the departures count.
/// </summary>
/// <remarks>
/// A tree misjudges the same partial tours however wide its beam is. So a start is either one wide beam, or many
/// narrow ones whose trees are perturbed to err in different ways.
/// </remarks>
internal sealed class TreeStrategy(CityPass pass) : RealLegStrategy(pass)
{
    public override int Id => CityStrategyId.Tree;

    public override double Weight => WeightOfRealLegs;

    public override Start Plan(int width, Random random)
    {
        var best = Knowledge.Limit;
        var variation = Knowledge.CoefficientOfVariation;
        var seed = random.Next();
        var isWide = random.NextDouble() < Tree.ShareOfWideStarts;
        var beams = isWide ? 1 : Math.Clamp(width / Tree.NarrowWidth, 1, Tree.MostNarrowBeams);
        var legsFor = PlanLegs(width);
        return tools =>
        {
            var legs = legsFor(tools);
            var whole = Stretch.Whole(Trip);
            var startRandom = new Random(seed);
            var noise = beams == 1 ? 0 : Math.Min(Tree.MostNoise, variation);
            var discountScale = Math.Min(Tree.MostDiscount, Tree.DiscountPerVariation * variation);
            TimedOrder? fastest = null;
            for (var beam = 0; beam < beams; beam++)
            {
                var tailMeans = legs.LowerTailMeans(Tree.TailShare.From(startRandom));
                var bound = new HeldKarp(tailMeans.Perturbed(noise, startRandom), whole);

                // The estimate is scaled so that the whole trip seems a little shorter than the best tour.
                var shareOfBest = 1 - (discountScale * Tree.Discount.From(startRandom));
                var scale = shareOfBest * (best - whole.Time) / bound.Bound;
                var estimate = new TreeEstimate(bound, scale);
                var order = legs.RunBeam(whole, estimate, width / beams, horizon: best);
                if (order is not null && (fastest is null || order.Time < fastest.Time))
                {
                    fastest = order;
                }
            }

            return WithTimedLegs(tools.DriveIfBefore(fastest, best), tools);
        };
    }
}
