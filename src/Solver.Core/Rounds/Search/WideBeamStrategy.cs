using Solver.Core.Cities.Search;
using Solver.Core.MultiStart;
using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Core.Rounds.Exact;
using Solver.Core.Rounds.LocalSearch;
using Solver.Core.Rounds.Model;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.Search;

/// <summary>
/// Beams on tables. Each looks for a better order that serves as many customers as the bound allows. If it finds none
/// and has not overflowed, the bound rises: to one customer fewer, or to the best time.
/// </summary>
internal sealed class WideBeamStrategy(TableModel model, Workspace workspace, WorkShare share) : Strategy
{
    public override StrategyId Id => StrategyId.WideBeam;

    public override int FirstWidth => WindowedBeam.FirstWidth;

    public override int Growth => WindowedBeam.Growth;

    public override bool IsRandom => false;

    private double Successors => workspace.TableGuides.Limits.MeanSuccessors;

    public override double Weight(Knowledge knowledge) =>
        knowledge.HasUnsoundBounds || knowledge.IsTimeProven || share.Index > 0 ? 0
        : model.Trip.Customers <= WindowedBeam.FewCustomers ? WindowedBeam.WeightIfStrong
        : Successors <= WindowedBeam.MostSuccessors && IsNearItsBound(knowledge) ? WindowedBeam.WeightIfStrong
        : WindowedBeam.WeightIfWeak;

    public override Start Plan(Knowledge knowledge, int width, Random random)
    {
        var best = knowledge.BestScore!.Value;
        var order = knowledge.BestOrder;
        var least = knowledge.Bound.Unassigned;
        return tools =>
        {
            for (var unassigned = least; unassigned < model.Trip.Customers; unassigned++)
            {
                var limits = unassigned < best.Unassigned
                    ? workspace.TableGuides.Limits
                    : new TimeLimits(model.Legs, (int)best.Time - 1);
                var beam = new WideBeam(limits, model.Trip.Customers - unassigned, tools.Budget);
                var found = beam.Run(width, EstimateScale(limits, order));
                if (found is not null || beam.Overflowed || unassigned == best.Unassigned)
                {
                    return new Finding(found is null ? null : model.Drive(found.Customers))
                    {
                        Bound = new(unassigned, beam.Bound),
                        WantsWider = beam.Overflowed,
                    };
                }
            }

            return new Finding(null) { Bound = best };
        };
    }

    private static bool IsNearItsBound(Knowledge knowledge) => knowledge.BoundOnTime is { } bound
        ? bound >= (1 - WindowedBeam.ClosableGap) * knowledge.BestTime
        : knowledge.Unassigned - knowledge.LeastUnassigned <= WindowedBeam.ClosableCustomers;

    /// <summary>By how much a good order's legs, without their waits, exceed the bound on them.</summary>
    private double EstimateScale(TimeLimits limits, byte[] order)
    {
        var busy = new Route(model.Legs, order).Driving[order.Length + 1] + order.Sum(stop => model.Legs[stop].Service);
        return Math.Clamp((double)busy / Math.Max(1, limits.Assignment.Total), 1, WindowedBeam.MostEstimateScale);
    }
}
