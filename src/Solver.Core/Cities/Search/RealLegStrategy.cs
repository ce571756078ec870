using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Search;

/// <summary>A strategy whose beams run on real legs, and are led by spanning trees.</summary>
internal abstract class RealLegStrategy(CityPass pass) : CityStrategy(pass)
{
    protected double WeightOfRealLegs
    {
        get
        {
            if (Knowledge.LegDeviation == 0 || ProofStrategy.IsNearlySure(Model, Knowledge) || Engine.IsMostlyGrouped)
            {
                return 0;
            }

            if (VariesMuchOnRows)
            {
                return Rows.Weight;
            }

            var hasFewRivals = Knowledge.RivalLegs < Guided.FewRivals;
            var widthBefore = hasFewRivals ? Candidates.GuidedWidthBeforeIfFewRivals : Candidates.GuidedWidthBefore;
            var isDue = Knowledge.Tracks.GetValueOrDefault(CityStrategyId.Guided).Width > widthBefore;
            return isDue ? Candidates.Weight.Clamp(Candidates.WeightPerRival * Knowledge.RivalLegs) : 0;
        }
    }


    /// <summary>Gives a start its legs. Setting them up takes a while, so that is left to the start's thread.</summary>
    protected Func<CityTools, IRealLegs> PlanLegs(int width)
    {
        var repaysRows = Model.Costs.HasCheapRows && width >= Rows.WidthPerNodeThatPays * Model.Costs.Nodes;
        if (VariesMuchOnRows || repaysRows)
        {
            return tools => new RealLegsInRows(Engine.ExactRows(tools.Timer), tools);
        }

        var estimates = EstimateLegs();
        var bestOrder = Knowledge.BestOrder;
        var deviation = Knowledge.LegDeviation;
        return tools => new RealLegsOnDemand(estimates, new(Trip, estimates, bestOrder, deviation), tools);
    }
}
