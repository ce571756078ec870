using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Rounds.Exact;
using Solver.Core.Rounds.Model;
using Solver.Core.Running;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.Search;

/// <summary>
/// Once the best time is proven, beams that look for less driving in that time. One that does not overflow completes
/// the proof.
/// </summary>
internal sealed class DrivingBeamStrategy(RoundPass pass) : RoundStrategy(pass)
{
    public override int Id => RoundStrategyId.DrivingBeam;

    public override int FirstWidth => WindowedBeam.FirstWidth;

    public override int Growth => WindowedBeam.Growth;

    public override bool IsRandom => false;

    /// <summary>The beam is deterministic, so only the first of the passes that share a round runs it.</summary>
    public override double Weight
    {
        get
        {
            if (!Knowledge.IsTimeProven || Share.Index > 0)
            {
                return 0;
            }

            var isStrong = Engine.HasFewStops || Engine.HasTightWindows;
            return isStrong ? WindowedBeam.WeightIfStrong : WindowedBeam.WeightIfWeak;
        }
    }

    /// <summary>The beam that looks for less driving than that of a score whose time is proven.</summary>
    public static DrivingBeam BeamAgainst(Score best, LegTable legs, Budget budget)
    {
        var limits = new TimeLimits(legs, horizon: (int)best.Time);
        var served = legs.Trip.Customers - best.Unassigned;
        return new DrivingBeam(limits, served, drivingToBeat: (int)best.Driving!.Value, budget);
    }

    public override Start Plan(int width, Random random)
    {
        var best = Knowledge.BestScore!.Value;
        return tools =>
        {
            var beam = BeamAgainst(best, Model.Legs, tools.Budget);
            var order = beam.Run(width);
            return new Finding(order is null ? null : Model.Drive(order))
            {
                Bound = best with { Driving = beam.Bound },
                WantsWider = beam.Overflowed,
            };
        };
    }
}
