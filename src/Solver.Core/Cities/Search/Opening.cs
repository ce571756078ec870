using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Proofs;
using Solver.Core.MultiStart;
using Solver.Core.Running;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Search;

/// <summary>The first tour and the first bound, from what a model knows without a survey.</summary>
internal static class Opening
{
    /// <param name="pass">The pass.</param>
    /// <param name="team">The threads.</param>
    /// <param name="tools">By member of the team.</param>
    /// <param name="take">Is given each finding, on any of the threads.</param>
    public static void Run(CityPass pass, ThreadTeam team, CityTools[] tools, Action<Finding> take)
    {
        var model = pass.Engine.Model;
        if (model.SolveDirectly(tools[0].Timer) is { } optimal)
        {
            take(new Finding(optimal) { LowerBound = (int)optimal.Time });
            return;
        }

        // An earlier pass may have made the same stopgap, and been cut short before it had anything better.
        if (model.Improvise() is { } stopgap && (pass.Knowledge.BestTime ?? stopgap.Time) == stopgap.Time)
        {
            take(new Finding(stopgap) { IsIndependent = false });
            Search(pass, team, tools, finding => take(ReplacingStopgap(finding)));
        }
        else
        {
            Search(pass, team, tools, take);
        }
    }

    /// <summary>Whether an order is not much longer on rough legs than a good one, and so is quick to drive.</summary>
    public static bool IsReasonable(TravelModel model, byte[] order, CityTools tools)
    {
        var legs = model.RoughLegs(tools.Timer).Legs;
        return legs.Along(model.Trip, order) <= FirstTour.MostDetour * ShortOrder(model, legs, tools).Time;
    }

    private static Finding ReplacingStopgap(Finding finding) => finding.Solution is Tour tour
        ? finding with { Solution = new Tour(tour.Time, tour.Crossings) { ReplacesStopgap = true } }
        : finding;

    private static void Search(CityPass pass, ThreadTeam team, CityTools[] tools, Action<Finding> take)
    {
        var model = pass.Engine.Model;
        if (model.Relaxation is { IsExact: true } relaxation)
        {
            var first = ShortOrder(model, relaxation.Lengths, tools[0]);
            var search = new BranchAndBound(model.Trip, relaxation, tools[0].Budget);
            var (shortest, bound) = search.Run(first, FirstTour.Branches);
            var tour = tools[0].Timer.Drive(shortest.Customers);
            take(new Finding(tour) { LowerBound = relaxation.EarliestEnd(bound) });
            return;
        }

        var firstBound = 0;
        Action<CityTools>[] steps = [own => model.RoughLegs(own.Timer), _ => firstBound = model.FirstBound()];
        team.For(steps.Length, (step, member) => steps[step](tools[member]));
        var (legs, pace) = model.RoughLegs(tools[0].Timer);
        if (pace is { } known && !pass.Knowledge.MeanLegs.IsComplete)
        {
            pass.Knowledge.GoByPace(known, legs);
            model.Pace = known;
        }

        var orders = BothWays(model, legs, tools[0]);
        Finding Drive(int way, int member) =>
            new(tools[member].Timer.DriveAtPace(orders[way])) { LowerBound = firstBound };

        if (team.Size == 1 || tools[0].Budget.IsRepeatable)
        {
            // Other inputs may be waiting for their first tour, so the way back is left to the next pass.
            var wayBack = orders.Length > 1 ? orders[1] : [];
            take(Drive(way: 0, member: 0) with { Teach = () => pass.Knowledge.UndrivenOrder = wayBack });
            return;
        }

        team.For(orders.Length, (way, member) => take(Drive(way, member)));
    }

    /// <summary>A short order, and its reverse if that is as short: only the real legs can tell those apart.</summary>
    private static byte[][] BothWays(TravelModel model, LegMatrix legs, CityTools tools)
    {
        var (forwards, length) = ShortOrder(model, legs, tools);
        byte[] backwards = [.. Enumerable.Reverse(forwards)];
        var isReverseAsShort = forwards.Length > 1 && legs.Along(model.Trip, backwards) <= length;
        return isReverseAsShort ? [forwards, backwards] : [forwards];
    }

    /// <summary>The order of a narrow beam on time-blind legs. Its time is its length on them.</summary>
    private static TimedOrder ShortOrder(TravelModel model, LegMatrix legs, CityTools tools)
    {
        var width = (int)Math.Max(FirstTour.LeastWidth, FirstTour.WidthPerSide * Math.Sqrt(model.Costs.Nodes));
        return tools.Beam.RunBlind(model.Trip, legs, width);
    }
}
