using Solver.Core.Orders.Routes;
using Solver.Core.Orders.Windows;
using Solver.Core.Problems;
using Solver.Core.Running;
using static Solver.Core.Tuning.SearchParameters;

namespace Solver.Core.Passes.Strategies;

/// <summary>For a <see cref="TableModel"/>: local search, and a beam that the windows prune.</summary>
internal sealed class TableRepertoire(TableModel model, Workspace workspace, WorkShare share) : Repertoire
{
    public override Strategy[] Strategies { get; } =
        [new AnnealingStrategy(model, workspace), new WideBeamStrategy(model, workspace, share)];

    public override ISolution Drive(byte[] order, SearchTools tools) => model.Drive(order);

    public override void Open(ThreadTeam team, SearchTools[] tools, Action<Finding> take)
    {
        var (limits, neighbours) = workspace.TableGuides;
        var route = new Annealer(model.Legs, neighbours, tools[0].Budget, new Random(0))
            .Run([], Annealing.FirstWidth, firstTemperature: 0);
        take(new Finding(model.Drive(route.Order)) { Bound = limits.Bound });
        if (route.Score.Unassigned > limits.Bound.Unassigned
            && new WideBeam(limits, limits.Reach.Servable.Length, tools[0].Budget)
                .Run(WindowedBeam.FirstWidth, estimateScale: 1) is { } whole)
        {
            take(new Finding(model.Drive(whole.Customers)));
        }
    }

    public override long WidestBeam(PassMemory memory) =>
        memory.WidestLoneBeam((WideBeam.BytesPerState * model.Trip.Customers) + WideBeam.BytesPerWidth);

    public override bool IsProofNearlySure(Knowledge knowledge) => false;

    public override double Contention(Knowledge knowledge) => 1;
}
