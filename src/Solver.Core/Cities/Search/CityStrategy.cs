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

    /// <summary>Has a finding also hand in the profiles of the legs that its start has timed.</summary>
    protected Finding WithTimedLegs(Finding finding, CityTools tools)
    {
        var profiles = tools.Batch.TakeProfiles();
        return finding with { Teach = () => Knowledge.TimedLegs.Record(profiles) };
    }
}
