using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using Solver.Core.Problems;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Search;

/// <summary>One way to search a city. <see cref="CityRepertoire"/> lists them.</summary>
internal abstract class CityStrategy(CityPass pass) : Strategy<CityTools>
{
    protected CityEngine Engine => pass.Engine;

    protected CityKnowledge Knowledge => pass.Knowledge;

    protected WorkShare Share => pass.Share;

    protected TravelModel Model => pass.Engine.Model;

    protected Trip Trip => Model.Trip;

    /// <summary>Whether a good tour may take almost any leg, and exact legs to all stops are cheap.</summary>
    protected bool VariesMuchOnRows => Model.Costs.HasCheapRows && Knowledge.CoefficientOfVariation > Variation.High;

    /// <summary>What is known of the legs by now. It is for planning, while the knowledge stands still.</summary>
    protected LegEstimates EstimateLegs()
    {
        var sampled = Knowledge.Pace is null ? Model.MeanLegs(Knowledge.MeanLegs) : Knowledge.RoughLegs;
        return new(sampled, Knowledge.TimedLegs, Knowledge.LegDeviation);
    }

    /// <summary>
    /// Completes the finding of a start that may have timed legs on demand, as its estimates chose them.
    /// </summary>
    /// <remarks>
    /// Such starts share their estimates, and so their errors. Where starts on whole rows are to be had, only those
    /// count as agreeing.
    /// </remarks>
    protected Finding WithTimedLegs(Finding finding, CityTools tools)
    {
        var profiles = tools.Batch.TakeProfiles();
        return finding with
        {
            IsIndependent = profiles.Count == 0 || !Model.Costs.HasCheapRows,
            Teach = finding.Teach + (() => Knowledge.TimedLegs.Record(profiles)),
        };
    }
}
