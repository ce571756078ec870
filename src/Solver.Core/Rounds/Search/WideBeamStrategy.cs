using Solver.Core.MultiStart;
using Solver.Core.Rounds.Exact;
using Solver.Core.Rounds.Model;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.Search;

/// <summary>
/// Runs a <see cref="WideBeam"/> for a better order that serves as many customers as the bound allows. If it finds none
/// and has not overflowed, the bound rises: to one customer fewer, or to the best time.
/// </summary>
internal sealed class WideBeamStrategy(RoundPass pass) : RoundStrategy(pass)
{
    public override int Id => RoundStrategyId.WideBeam;

    public override int FirstWidth => WindowedBeam.FirstWidth;

    public override int Growth => WindowedBeam.Growth;

    public override bool IsRandom => false;

    /// <summary>The beam is deterministic, so only the first of the passes that share a round runs it.</summary>
    public override double Weight
    {
        get
        {
            if (Knowledge.HasUnsoundBounds || Knowledge.IsTimeProven || Share.Index > 0)
            {
                return 0;
            }

            var isStrong = Engine.HasFewStops || (Engine.HasTightWindows && IsNearItsBound());
            return isStrong ? WindowedBeam.WeightIfStrong : WindowedBeam.WeightIfWeak;
        }
    }

    public override Start Plan(int width, Random random)
    {
        var best = Knowledge.BestScore!.Value;
        var order = Knowledge.BestOrder;
        var leastUnassigned = Knowledge.Bound.Unassigned;
        return tools =>
        {
            for (var unassigned = leastUnassigned; unassigned < Model.Trip.Customers; unassigned++)
            {
                // An order that serves more may end at any time. One that serves as many must end earlier.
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

    /// <summary>Whether the gap between the best order and the bound is one that a beam may close.</summary>
    private bool IsNearItsBound()
    {
        if (Knowledge.BoundOnTime is { } bound)
        {
            return bound >= (1 - WindowedBeam.ClosableGap) * Knowledge.BestTime;
        }

        var gapInCustomers = Knowledge.Unassigned - Knowledge.LeastUnassigned;
        return gapInCustomers <= WindowedBeam.ClosableCustomers;
    }

    /// <summary>The factor by which a good order's driving and service exceed the assignment bound.</summary>
    private double EstimateScale(TimeLimits limits, byte[] order)
    {
        var driving = new Timetable(Model.Legs, order).Driving;
        var service = order.Sum(stop => Model.Legs[stop].Service);
        var scale = (double)(driving + service) / Math.Max(1, limits.Assignment.Total);
        return Math.Clamp(scale, 1, WindowedBeam.MostEstimateScale);
    }
}
