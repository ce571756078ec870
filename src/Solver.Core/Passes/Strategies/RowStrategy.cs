using Solver.Core.Legs;
using Solver.Core.Orders;
using Solver.Core.Orders.Estimates;

namespace Solver.Core.Passes.Strategies;

/// <summary>A strategy that searches on whole rows of legs: exact ones on a small map, corridors on a larger.</summary>
internal abstract class RowStrategy(Workspace workspace) : Strategy
{
    private const int FewestLikelyLegs = 3;
    private const int MostLikelyLegs = 8;

    /// <summary>A leg is likely if it costs an order at most this many standard deviations of a leg.</summary>
    private const double LikelyDeviations = 4;

    protected Trip Trip => workspace.Trip;

    /// <summary>Rows time every likely leg of every partial tour, which on a large map only pays late.</summary>
    protected double RowWeight(Knowledge knowledge) => knowledge switch
    {
        _ when knowledge.Spread == 0 || ProofStrategy.IsNearlySure(Trip) => 0,
        _ when ExactRows.Suit(Trip) => knowledge.Luck > 0.03 ? 1 : 0.3,
        _ => Trip.City.Lights.Length < 500_000 ? 0.5 : 0.25,
    };

    /// <summary>
    /// Gives a start its table. Making the exact one takes a while, so that is left to the start's thread.
    /// </summary>
    protected Func<LegTools, RowTable> PlanRows(Knowledge knowledge)
    {
        if (ExactRows.Suit(Trip))
        {
            return workspace.ExactRows;
        }

        var rows = workspace.CorridorRows ??= MakeCorridorRows(knowledge);
        return _ => rows;
    }

    private CorridorRows MakeCorridorRows(Knowledge knowledge)
    {
        var means = new Surveyor(Trip, knowledge.MeanLegs, waits: true).Legs();
        var regrets = new HeldKarp(means, Stretch.Whole(Trip)).Regrets();
        var margin = LikelyDeviations * knowledge.Spread;
        var nearest = Enumerable.Range(0, Trip.Stops).Select(from => Enumerable.Range(0, Trip.Stops)
            .Where(to => to != from && regrets[from, to] < double.MaxValue)
            .OrderBy(to => regrets[from, to])
            .TakeWhile((to, rank) => rank < FewestLikelyLegs || (rank < MostLikelyLegs && regrets[from, to] < margin))
            .ToHashSet())
            .ToList();

        // The best order's legs are likely whatever the bound says.
        int[] stops = [Trip.Start, .. knowledge.BestOrder, Trip.Home];
        foreach (var (from, to) in stops.Zip(stops.Skip(1)))
        {
            nearest[from].Add(to);
        }

        int[][] likely = [.. Enumerable.Range(0, Trip.Stops).Select(from => Enumerable.Range(0, Trip.Stops)
            .Where(to => to != Trip.Start && (nearest[from].Contains(to) || nearest[to].Contains(from)))
            .ToArray())];
        return new CorridorRows(Trip, workspace.LegCache, means, likely, (int)knowledge.Spread);
    }
}
