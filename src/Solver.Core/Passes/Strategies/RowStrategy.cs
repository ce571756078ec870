using Solver.Core.Legs;
using Solver.Core.Orders;
using Solver.Core.Orders.Estimates;
using Solver.Core.Problems;
using static Solver.Core.Tuning.SearchParameters;

namespace Solver.Core.Passes.Strategies;

/// <summary>A strategy that searches on whole rows of legs: exact ones if they are cheap, else candidates.</summary>
internal abstract class RowStrategy(Workspace workspace) : Strategy(workspace)
{
    protected double RowWeight(Knowledge knowledge) => Model.Costs switch
    {
        _ when knowledge.LegDeviation == 0 || ProofStrategy.IsNearlySure(Model) => 0,
        { HasCheapRows: true } => knowledge.CoefficientOfVariation > Rows.HighVariation
            ? Rows.WeightAtHighVariation
            : Rows.WeightAtLowVariation,
        { Nodes: < Rows.LargeNetwork } => Rows.WeightOnCandidates,
        _ => Rows.WeightOnLargeNetwork,
    };

    /// <summary>
    /// Gives a start its table. Making the exact one takes a while, so that is left to the start's thread.
    /// </summary>
    protected Func<LegTimer, RowTable> PlanRows(Knowledge knowledge)
    {
        if (Model.Costs.HasCheapRows)
        {
            return Workspace.ExactRows;
        }

        var rows = Workspace.CandidateRows ??= MakeCandidateRows(knowledge);
        return _ => rows;
    }

    private CandidateRows MakeCandidateRows(Knowledge knowledge)
    {
        var means = Model.MeanLegs(knowledge.MeanLegs);
        var alphas = new HeldKarp(means, Stretch.Whole(Trip)).AlphaNearness();
        var margin = Rows.CandidateDeviations * knowledge.LegDeviation;
        var nearest = Enumerable.Range(0, Trip.Stops).Select(from => Enumerable.Range(0, Trip.Stops)
            .Where(to => to != from && alphas[from, to] < double.MaxValue)
            .OrderBy(to => alphas[from, to])
            .TakeWhile((to, rank) =>
                rank < Rows.FewestCandidates || (rank < Rows.MostCandidates && alphas[from, to] < margin))
            .ToHashSet())
            .ToList();

        // The best order's legs are candidates whatever the bound says.
        int[] stops = [Trip.Origin, .. knowledge.BestOrder, Trip.Home];
        foreach (var (from, to) in stops.Zip(stops.Skip(1)))
        {
            nearest[from].Add(to);
        }

        int[][] candidates = [.. Enumerable.Range(0, Trip.Stops).Select(from => Enumerable.Range(0, Trip.Stops)
            .Where(to => to != Trip.Origin && (nearest[from].Contains(to) || nearest[to].Contains(from)))
            .ToArray())];
        return new CandidateRows(means, candidates, surcharge: (int)knowledge.LegDeviation);
    }
}
