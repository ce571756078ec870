using Solver.Core.Cities.Beams;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Running;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Search;

/// <summary>How a pass searches a city: a survey of its legs, then beams that time as few as they can.</summary>
internal sealed class CityRepertoire(CityPass pass) : Repertoire<CityTools>
{
    /// <summary>Beside its layers, a beam has a guided beam's costs and steps for each state.</summary>
    private const int ExtraBytesPerState = 6;

    /// <summary>A beam also has a shortlist and a hash table, which take this for each unit of width.</summary>
    private const int ExtraBytesPerWidth = 64;

    public override Strategy<CityTools>[] Strategies { get; } =
    [
        new GuidedStrategy(pass),
        new TreeStrategy(pass),
        new WindowStrategy(pass),
        new ProofStrategy(pass),
        new GroupStrategy(pass),
        new BranchAndBoundStrategy(pass),
        new SurveyStrategy(pass),
    ];

    public override int Nodes => Model.Costs.Nodes;

    public override bool IsProofNearlySure => Model.Costs.HasCheapRows && ProofStrategy.IsNearlySure(Model, Knowledge);

    public override double Contention
    {
        get
        {
            // A few customers have too few orders for early gains, and the legs between groups hide how much those
            // inside them vary.
            var mayGainEarly = Knowledge.IsYoung && !ProofStrategy.IsNearlySure(Model, Knowledge);
            if (mayGainEarly || pass.Engine.IsMostlyGrouped)
            {
                return Variation.Contention.Most;
            }

            return Variation.Contention.Clamp(Math.Sqrt(Knowledge.CoefficientOfVariation / Variation.Usual));
        }
    }

    /// <summary>An input keeps a claim on the time until it has the bound of its least legs.</summary>
    public override double LeastPromise =>
        Knowledge.LeastLegs.IsComplete || Knowledge.HasUnsoundBounds ? 0 : Variation.PromiseWithoutBound;

    private TravelModel Model => pass.Engine.Model;

    private CityKnowledge Knowledge => pass.Knowledge;

    /// <summary>The memory that a beam takes for each unit of its width.</summary>
    public static int BytesPerWidth(int customers) =>
        ((Layer.BytesPerState + ExtraBytesPerState) * customers) + ExtraBytesPerWidth;

    public override CityTools CreateTools(Budget budget) => new(Model, budget);

    public override byte[] OrderOf(ISolution solution) => Model.OrderOf(solution);

    public override ISolution Drive(byte[] order, CityTools tools) => tools.Timer.DriveAtPace(order);

    public override void Open(ThreadTeam team, CityTools[] tools, Action<Finding> take)
    {
        // A tour without an opening means that the first pass is still at it, so the others begin the survey.
        if (pass is { Share.Index: > 0, Exchange: { } exchange } && Knowledge.BestTime is not null)
        {
            JointSurvey.Run(pass, exchange, team, tools);
        }

        if (!Knowledge.IsOpened || Knowledge.BestTime is null)
        {
            Opening.Run(pass, team, tools, take);
        }
    }

    public override bool Prepare(ThreadTeam team, CityTools[] tools)
    {
        if (pass.Exchange is { } exchange)
        {
            JointSurvey.Run(pass, exchange, team, tools);
        }
        else if (Knowledge.AwaitsSurvey)
        {
            var timers = Array.ConvertAll(tools, member => member.Timer);
            Model.SurveyMeanLegs(Knowledge.MeanLegs, team, timers, pass.Share);
            if (pass.Share.Count > 1)
            {
                // The search cannot begin until the other passes' parts of the survey are merged with this one.
                return false;
            }
        }

        pass.Engine.Groups ??= Model.FindGroups(tools[0].Timer);
        return true;
    }

    public override long WidestStart(SearchRequest request, int startsAtOnce) =>
        request.ScratchBytes / startsAtOnce / BytesPerWidth(Model.Trip.Customers);
}
