using Solver.Core.MultiStart;
using Solver.Core.Rounds.Exact;
using Solver.Core.Rounds.LocalSearch;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.Search;

/// <summary>
/// Beams on tables. Each looks for a better order that serves as many customers as the bound allows. If it finds none
/// and has not overflowed, the bound rises: to one customer fewer, or to the best time.
/// </summary>
internal sealed class WideBeamStrategy(RoundPass pass) : RoundStrategy(pass)
{
    public override int Id => RoundStrategyId.WideBeam;

    public override int FirstWidth => WindowedBeam.FirstWidth;

    public override int Growth => WindowedBeam.Growth;

    public override bool IsRandom => false;

    private bool IsStrong => Engine.HasFewStops || (Engine.HasTightWindows && IsNearItsBound());

    public override double Weight =>
        Knowledge.HasUnsoundBounds || Knowledge.IsTimeProven || Share.Index > 0 ? 0
        : IsStrong ? WindowedBeam.WeightIfStrong
        : WindowedBeam.WeightIfWeak;

    public override Start Plan(int width, Random random)
    {
        var best = Knowledge.BestScore!.Value;
        var order = Knowledge.BestOrder;
        var least = Knowledge.Bound.Unassigned;
        return tools =>
        {
            for (var unassigned = least; unassigned < Model.Trip.Customers; unassigned++)
            {
                var limits = unassigned < best.Unassigned
                    ? Engine.Limits
                    : new TimeLimits(Model.Legs, (int)best.Time - 1);
                var beam = new WideBeam(limits, Model.Trip.Customers - unassigned, tools.Budget);
                var found = beam.Run(width, EstimateScale(limits, order));
                if (found is not null || beam.Overflowed || unassigned == best.Unassigned)
                {
                    return new Finding(found is null ? null : Model.Drive(found.Customers))
                    {
                        Bound = new(unassigned, beam.Bound),
                        WantsWider = beam.Overflowed,
                    };
                }
            }

            return new Finding(null) { Bound = best };
        };
    }

    private bool IsNearItsBound() => Knowledge.BoundOnTime is { } bound
        ? bound >= (1 - WindowedBeam.ClosableGap) * Knowledge.BestTime
        : Knowledge.Unassigned - Knowledge.LeastUnassigned <= WindowedBeam.ClosableCustomers;

    /// <summary>By how much a good order's legs, without their waits, exceed the bound on them.</summary>
    private double EstimateScale(TimeLimits limits, byte[] order)
    {
        var busy = new Route(Model.Legs, order).Driving[order.Length + 1] + order.Sum(stop => Model.Legs[stop].Service);
        return Math.Clamp((double)busy / Math.Max(1, limits.Assignment.Total), 1, WindowedBeam.MostEstimateScale);
    }
}
