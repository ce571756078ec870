using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Search;

/// <summary>A strategy that searches on whole rows of legs: exact ones if they are cheap, else candidates.</summary>
internal abstract class RowStrategy(CityPass pass) : CityStrategy(pass)
{
    protected double RowWeight
    {
        get
        {
            if (Knowledge.LegDeviation == 0 || ProofStrategy.IsNearlySure(Model, Knowledge) || Engine.IsMostlyGrouped)
            {
                return 0;
            }

            if (Model.Costs.HasCheapRows)
            {
                var variesMuch = Knowledge.CoefficientOfVariation > Rows.HighVariation;
                return variesMuch ? Rows.WeightAtHighVariation : Rows.WeightAtLowVariation;
            }

            return Model.Costs.Nodes < Rows.LargeNetwork ? Rows.WeightOnCandidates : Rows.WeightOnLargeNetwork;
        }
    }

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
        if (rows is null || !HoldsAll(rows.Candidates, due))
        {
            // New rows keep the old rows' candidates.
            ulong[] candidates = [.. wanted.Select((targets, from) => targets | (rows?.Candidates[from] ?? 0))];
            rows = new CandidateRows(means, candidates, Knowledge.LegDeviation);
            Engine.CandidateRows = rows;
        }

        return rows.Profile;
    }

    /// <summary>Whether each stop's candidates include all those that are due.</summary>
    private static bool HoldsAll(IReadOnlyList<ulong> candidates, ulong[] due) =>
        candidates.Zip(due, (held, needed) => needed & ~held).All(missing => missing == 0);

    /// <summary>Chooses the candidate legs by their α-nearness, as a set of targets for each stop.</summary>
    /// <returns>The legs that the rows must have, and the larger set that new rows are given.</returns>
    private (ulong[] Due, ulong[] Wanted) ChooseCandidates(LegMatrix means)
    {
        var alphas = new HeldKarp(means, Stretch.Whole(Trip)).AlphaNearness();
        var margin = Rows.CandidateDeviations * Knowledge.LegDeviation;
        var stops = Enumerable.Range(0, Trip.Stops);

        // The best order's legs are candidates whatever the bound says.
        var legsOfBest = Trip.LegsOf(Knowledge.BestOrder);
        return (Candidates(Rows.DueCandidates), Candidates(Rows.MostCandidates));

        ulong[] Candidates(int mostPerStop)
        {
            var nearestLegs = stops.SelectMany(from => NearestLegs(from, mostPerStop));
            return BothWays(legsOfBest.Concat(nearestLegs));
        }

        // Beyond the first few, a leg counts only if its variation could make up for its α-nearness.
        IEnumerable<(int From, int To)> NearestLegs(int from, int most) => stops
            .Where(to => to != from && alphas[from, to] < double.MaxValue)
            .OrderBy(to => alphas[from, to])
            .Take(most)
            .TakeWhile((to, rank) => rank < Rows.FewestCandidates || alphas[from, to] < margin)
            .Select(to => (from, to));
    }

    /// <summary>By stop: its targets, if legs go both ways. No leg leaves home or enters the origin.</summary>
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
