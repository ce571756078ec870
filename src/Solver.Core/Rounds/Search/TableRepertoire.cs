using Solver.Core.Cities.Search;
using Solver.Core.MultiStart;
using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Core.Rounds.Exact;
using Solver.Core.Rounds.LocalSearch;
using Solver.Core.Rounds.Model;
using Solver.Core.Running;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.Search;

/// <summary>
/// For a <see cref="TableModel"/>: local search and a beam that the windows prune, for the time and for the driving.
/// </summary>
internal sealed class TableRepertoire(TableModel model, Workspace workspace, WorkShare share) : Repertoire
{
    public override Strategy[] Strategies { get; } =
    [
        new AnnealingStrategy(model, workspace), new WideBeamStrategy(model, workspace, share),
        new DrivingBeamStrategy(model, workspace, share), new DrivingAnnealingStrategy(model, workspace),
    ];

    public override ISolution Drive(byte[] order, SearchTools tools) => model.Drive(order);

    /// <remarks>A caller in a hurry takes the first solution, so only the opening's last route is handed in.</remarks>
    public override void Open(ThreadTeam team, SearchTools[] tools, Action<Finding> take)
    {
        var (limits, neighbours) = workspace.TableGuides;
        var budget = tools[0].Budget;
        var route = new Annealer(model.Legs, neighbours, budget, new Random(0))
            .Run([], Annealing.FirstWidth, firstTemperature: 0);
        try
        {
            route = FindFuller(route, limits, budget) ?? route;
            if (route.Waiting > 0)
            {
                route = Annealer.ForDriving(model.Legs, route.End, neighbours, budget, new Random(0))
                    .Run(route.Order, Annealing.FirstWidth, firstTemperature: 0);
            }
        }
        finally
        {
            take(new Finding(model.Drive(route.Order)) { Bound = limits.Bound });
        }
    }

    public override long WidestBeam(PassMemory memory) =>
        memory.WidestLoneBeam((WideBeam.BytesPerState * model.Trip.Customers) + WideBeam.BytesPerWidth);

    public override bool IsProofNearlySure(Knowledge knowledge) => false;

    public override double Contention(Knowledge knowledge) => 1;

    /// <summary>
    /// Narrow beams for a route of all servable customers, or else for any route at all: where no customer can be
    /// served alone, insertion cannot begin one.
    /// </summary>
    private Route? FindFuller(Route route, TimeLimits limits, Budget budget)
    {
        var servable = limits.Reach.Servable.Length;
        var shortLengths = Enumerable.Range(1, route.Count == 0 ? WindowedBeam.LongestFirstRoute : 0);
        return shortLengths.Where(length => length < servable).Prepend(servable)
            .Where(length => length > route.Count)
            .Select(length => new WideBeam(limits, length, budget).Run(WindowedBeam.FirstWidth, estimateScale: 1))
            .OfType<TimedOrder>()
            .Select(order => new Route(model.Legs, order.Customers))
            .FirstOrDefault();
    }
}
