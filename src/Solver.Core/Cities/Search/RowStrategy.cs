using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Search;

/// <summary>A strategy that searches on whole rows of legs: exact ones if they are cheap, else candidates.</summary>
internal abstract class RowStrategy(CityPass pass) : CityStrategy(pass)
{
    protected double RowWeight => Model.Costs switch
    {
        _ when Knowledge.LegDeviation == 0 || ProofStrategy.IsNearlySure(Model, Knowledge) => 0,
        _ when Engine.IsMostlyGrouped => 0,
        { HasCheapRows: true } => Knowledge.CoefficientOfVariation > Rows.HighVariation
            ? Rows.WeightAtHighVariation
            : Rows.WeightAtLowVariation,
        { Nodes: < Rows.LargeNetwork } => Rows.WeightOnCandidates,
        _ => Rows.WeightOnLargeNetwork,
    };

    /// <summary>
    /// Gives a start its rows. Sampling their legs takes a while, so that is left to the start's thread.
    /// </summary>
    protected Func<LegTimer, IRowSource> PlanRows()
    {
        if (Model.Costs.HasCheapRows)
        {
            return Engine.ExactRows;
        }

        // The mean legs and the best order improve as the search goes on, and may call for more candidates.
        var means = Model.MeanLegs(Knowledge.MeanLegs);
        var rows = Engine.CandidateRows;
        var (due, wanted) = ChooseCandidates(means);
        if (rows is null || due.Zip(rows.Candidates).Any(stop => (stop.First & ~stop.Second) != 0))
        {
            ulong[] candidates = [.. wanted.Select((targets, from) => targets | (rows?.Candidates[from] ?? 0))];
            Engine.CandidateRows = rows = new CandidateRows(means, candidates, Knowledge.LegDeviation);
        }

        return rows.Profile;
    }

    /// <summary>
    /// By stop: the legs that rows cannot do without, and those with all others that are worth timing.
    /// </summary>
    private (ulong[] Due, ulong[] Wanted) ChooseCandidates(LegMatrix means)
    {
        var alphas = new HeldKarp(means, Stretch.Whole(Trip)).AlphaNearness();
        var margin = Rows.CandidateDeviations * Knowledge.LegDeviation;
        var stops = Enumerable.Range(0, Trip.Stops);
        IEnumerable<(int, int)> Nearest(int most) => stops.SelectMany(from => stops
            .Where(to => to != from && alphas[from, to] < double.MaxValue)
            .OrderBy(to => alphas[from, to])
            .Take(most)
            .TakeWhile((to, rank) => rank < Rows.FewestCandidates || alphas[from, to] < margin)
            .Select(to => (from, to)));

        // The best order's legs are candidates whatever the bound says.
        var best = Trip.LegsOf(Knowledge.BestOrder);
        ulong[] Candidates(int most) => BothWays(best.Concat(Nearest(most)));
        return (Candidates(Rows.DueCandidates), Candidates(Rows.MostCandidates));
    }

    private ulong[] BothWays(IEnumerable<(int, int)> legs)
    {
        var targets = new ulong[Trip.Stops];
        foreach (var (one, other) in legs)
        {
            targets.Link(one, other);
        }

        targets[Trip.Home] = 0;
        return Array.ConvertAll(targets, set => set & ~StopSet.Of(Trip.Origin));
    }
}
