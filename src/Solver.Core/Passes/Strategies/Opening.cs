using Solver.Core.Orders;
using Solver.Core.Orders.Beams;
using Solver.Core.Orders.Estimates;
using Solver.Core.Problems;
using static Solver.Core.Tuning.SearchParameters;

namespace Solver.Core.Passes.Strategies;

/// <summary>The first tour and the first bound, from what a model knows without a survey.</summary>
internal static class Opening
{
    public static Finding Run(TravelModel model, SearchTools tools)
    {
        if (model.SolveDirectly(tools.Timer) is { } optimal)
        {
            return new Finding(optimal) { LowerBound = (int)optimal.Time };
        }

        var bound = model.FirstBound();
        var order = ShortOrder(model.Trip, model.RoughLegs(), tools.Beam);
        return new Finding(tools.Timer.Drive(order.Customers)) { LowerBound = bound };
    }

    /// <summary>Whether an order is not much longer on rough legs than a good one, and so is quick to drive.</summary>
    public static bool IsReasonable(TravelModel model, byte[] order, Beam beam)
    {
        var (trip, legs) = (model.Trip, model.RoughLegs());
        int[] stops = [trip.Origin, .. order, trip.Home];
        var length = stops.Zip(stops.Skip(1)).Sum(leg => legs[leg.First, leg.Second]);
        return length <= FirstTour.MostDetour * ShortOrder(trip, legs, beam).Time;
    }

    private static TimedOrder ShortOrder(Trip trip, LegMatrix legs, Beam beam)
    {
        var whole = Stretch.Whole(trip) with { Time = 0 };
        return beam.Run(whole, legs, new TreeEstimate(new HeldKarp(legs, whole)), FirstTour.Width)!;
    }
}
