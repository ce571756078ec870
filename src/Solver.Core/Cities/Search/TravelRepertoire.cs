using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Core.Running;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Search;

/// <summary>
/// For a <see cref="TravelModel"/>: a survey of its legs, then beams that ask for as few real ones as they can.
/// </summary>
internal sealed class TravelRepertoire(Workspace workspace, WorkShare share) : Repertoire
{
    private readonly TravelModel _model = workspace.Travel;

    public override Strategy[] Strategies { get; } =
    [
        new GuidedStrategy(workspace),
        new TreeStrategy(workspace),
        new WindowStrategy(workspace),
        new ProofStrategy(workspace, share),
        new GroupStrategy(workspace),
        new BranchAndBoundStrategy(workspace, share),
    ];

    public override ISolution Drive(byte[] order, SearchTools tools) => tools.Timer.Drive(order);

    public override void Open(ThreadTeam team, SearchTools[] tools, Action<Finding> take) =>
        Opening.Run(_model, team, tools, take);

    public override bool Prepare(Knowledge knowledge, ThreadTeam team, SearchTools[] tools)
    {
        if (!knowledge.MeanLegs.IsComplete)
        {
            _model.SurveyMeanLegs(knowledge.MeanLegs, team, [.. tools.Select(member => member.Timer)], share);
            if (share.Count > 1)
            {
                return false;
            }
        }

        workspace.Groups ??= _model.FindGroups(tools[0].Timer);
        return true;
    }

    public override long WidestBeam(PassMemory memory) => memory.WidestBeam(_model.Trip.Customers);

    public override bool IsProofNearlySure(Knowledge knowledge) =>
        _model.Costs.HasCheapRows && ProofStrategy.IsNearlySure(_model, knowledge);

    public override double Contention(Knowledge knowledge)
    {
        var variation = knowledge.LegDeviation > 0
            ? knowledge.CoefficientOfVariation
            : _model.GuessTotalDeviation() / knowledge.Duration;

        // The legs between groups hide how much those inside them vary.
        return workspace.IsMostlyGrouped
            ? Variation.Contention.Most
            : Variation.Contention.Clamp(Math.Sqrt(variation / Variation.Usual));
    }
}
