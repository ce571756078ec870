using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Proofs;
using Solver.Core.MultiStart;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Search;

/// <summary>Orders that owe nothing to the best one, from narrow beams, for local search to start from.</summary>
/// <remarks>
/// The two methods misjudge different partial tours, so their orders lead to different local optima. Each gives null
/// if its order is far slower than the best.
/// </remarks>
/// <param name="trip">The trip.</param>
/// <param name="guess">The seconds that each leg is expected to take in a good tour.</param>
/// <param name="best">The time of the best tour.</param>
internal sealed class FreshOrders(Trip trip, LegMatrix guess, int best)
{
    private Stretch Whole => Stretch.Whole(trip);

    private int Duration => best - trip.Departure;

    private int Horizon => (int)Math.Min(int.MaxValue, best + (Restart.MostExcess * Duration));

    /// <summary>Ranks partial tours by a spanning tree, which knows the customers left but not the time.</summary>
    public byte[]? ByTree(IRealLegs legs)
    {
        var bound = new HeldKarp(guess, Whole);
        var estimate = new TreeEstimate(bound, Restart.ShareOfBest * Duration / bound.Bound);
        return legs.RunBeam(Whole, estimate, Restart.Width, Horizon)?.Customers;
    }

    /// <summary>
    /// Ranks them by the Lagrangian relaxation, which foresees the lights. It also gives null if the city has too many
    /// departures.
    /// </summary>
    public byte[]? ByRelaxation(ExactRows rows, CityTools tools)
    {
        if (TimeExpandedGraph.Build(trip, tools.ReaderOf(rows), Horizon, Restart.MostDepartures) is not { } graph)
        {
            return null;
        }

        var walks = new WalkRelaxation(trip, graph);
        var multipliers = new MultiplierAscent(trip, walks, guess).Fit(tools.Budget);
        var estimate = new TreeEstimate(new HeldKarp(multipliers, Whole));
        return tools.Beam.Run(Whole, walks, estimate, Restart.Width, horizon: Horizon)?.Customers;
    }
}
