using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Proofs;
using Solver.Core.MultiStart;
using static Solver.Core.Cities.Proofs.ProofParameters;

namespace Solver.Core.Cities.Search;

/// <summary>
/// Where an order's length nearly fixes its time: finds the shortest, which bounds all others. Its width is that of
/// the beam that gives it a first order, and also the number of branches that it may look at.
/// </summary>
internal sealed class BranchAndBoundStrategy(CityPass pass) : CityStrategy(pass)
{
    private int? _firstBound;

    public override int Id => CityStrategyId.BranchAndBound;

    public override int FirstWidth => Branching.FirstWidth;

    public override int Growth => Proof.Growth;

    public override bool IsRandom => false;

    public override double Weight => Model.Relaxation switch
    {
        _ when Knowledge.HasUnsoundBounds || Share.Index > 0 => 0,
        { IsExact: true } => Branching.WeightIfExact,
        not null when Knowledge.Limit - (_firstBound ??= Model.FirstBound())
            < Branching.ClosableGap * Knowledge.Duration => Branching.WeightIfClose,
        _ => 0,
    };

    public override Start Plan(int width, Random random)
    {
        var relaxation = Model.Relaxation!;
        var best = Knowledge.Limit;
        var bestOrder = Knowledge.BestOrder;
        return tools =>
        {
            var lengths = relaxation.Lengths;
            var whole = Stretch.Whole(Trip) with { Time = 0 };
            var known = new TimedOrder(bestOrder, lengths.Along(Trip, bestOrder));
            var estimate = new TreeEstimate(new HeldKarp(lengths, whole, Subgradient.ProofIterations));
            var first = tools.Beam.Run(whole, lengths, estimate, width, known.Time) ?? known;
            var (shortest, bound) = new BranchAndBound(Trip, relaxation, tools.Budget).Run(first, width);
            var order = shortest with { Time = relaxation.EarliestEnd(shortest.Time) };
            return tools.DriveIfBefore(order, best) with
            {
                IsIndependent = false,
                LowerBound = relaxation.EarliestEnd(bound),
                WantsWider = bound < shortest.Time,
                IsExhausted = bound == shortest.Time,
            };
        };
    }
}
