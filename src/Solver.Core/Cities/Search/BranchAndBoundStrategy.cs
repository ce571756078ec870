using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Proofs;
using Solver.Core.MultiStart;
using static Solver.Core.Cities.Proofs.ProofParameters;

namespace Solver.Core.Cities.Search;

/// <summary>
/// For cities where an order's length nearly fixes its time. It finds the shortest order, whose length bounds the time
/// of all. Its width is that of the beam that gives it a first order, and also the number of branches that it may
/// visit.
/// </summary>
internal sealed class BranchAndBoundStrategy(CityPass pass) : CityStrategy(pass)
{
    private int? _firstBound;

    public override int Id => CityStrategyId.BranchAndBound;

    public override int FirstWidth => Branching.FirstWidth;

    public override int Growth => Proof.Growth;

    public override bool IsRandom => false;

    public override double Weight
    {
        get
        {
            var relaxation = Model.Relaxation;
            if (relaxation is null || Knowledge.HasUnsoundBounds || Share.Index > 0)
            {
                return 0;
            }

            if (relaxation.IsExact)
            {
                return Branching.WeightIfExact;
            }

            _firstBound ??= Model.FirstBound();
            var gap = Knowledge.Limit - _firstBound.Value;
            return gap < Branching.ClosableGap * Knowledge.Duration ? Branching.WeightIfClose : 0;
        }
    }

    public override Start Plan(int width, Random random)
    {
        var relaxation = Model.Relaxation!;
        var best = Knowledge.Limit;
        var bestOrder = Knowledge.BestOrder;
        return tools =>
        {
            // The times of these orders are their lengths.
            var lengths = relaxation.Lengths;
            var whole = Stretch.Whole(Trip) with { Time = 0 };
            var known = new TimedOrder(bestOrder, lengths.Along(Trip, bestOrder));
            var estimate = new TreeEstimate(new HeldKarp(lengths, whole, Dilation.TreesPerCustomerInProofs));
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
