using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Rounds.Exact;
using Solver.Core.Rounds.LocalSearch;
using Solver.Core.Rounds.Model;
using Solver.Core.Running;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.Search;

/// <summary>
/// How a pass searches a round: local search and a beam that the windows prune, for the time and for the driving.
/// </summary>
internal sealed class RoundRepertoire(RoundPass pass) : Repertoire<SearchTools>
{
    public override Strategy<SearchTools>[] Strategies { get; } =
    [
        new AnnealingStrategy(pass),
        new WideBeamStrategy(pass),
        new DrivingBeamStrategy(pass),
        new DrivingAnnealingStrategy(pass),
    ];

    public override int Nodes => Model.Trip.Stops;

    private RoundModel Model => pass.Engine.Model;

    public override SearchTools CreateTools(Budget budget) => new(budget);

    public override byte[] OrderOf(ISolution solution) => Model.OrderOf(solution);

    public override ISolution Drive(byte[] order, SearchTools tools) => Model.Drive(order);

    /// <remarks>A caller in a hurry takes the first solution, so only the opening's last route is handed in.</remarks>
    public override void Open(ThreadTeam team, SearchTools[] tools, Action<Finding> take)
    {
        var limits = pass.Engine.Limits;
        var neighbours = pass.Engine.Neighbours;
        var budget = tools[0].Budget;
        var annealer = new Annealer(Model.Legs, neighbours, budget, new Random(0));
        var route = annealer.Run([], Annealing.FirstWidth, firstTemperature: 0);
        try
        {
            route = FindFuller(route, limits, budget) ?? route;
            if (route.Waiting > 0)
            {
                // A wait may hide a detour, which only a descent on the driving removes.
                var forDriving = Annealer.ForDriving(Model.Legs, route.End, neighbours, budget, new Random(0));
                route = forDriving.Run(route.Order, Annealing.FirstWidth, firstTemperature: 0);
            }
        }
        finally
        {
            take(new Finding(Model.Drive(route.Order)) { Bound = limits.Bound });
        }
    }

    /// <summary>Only one beam runs at a time, and it can have a cache's memory too, since a round has none.</summary>
    public override long WidestStart(SearchRequest request, int startsAtOnce)
    {
        var bytesPerWidth = (WideBeam.BytesPerState * Model.Trip.Customers) + WideBeam.BytesPerWidth;
        return (request.ScratchBytes + request.Budget.CacheBytes) / bytesPerWidth;
    }

    /// <summary>
    /// Narrow beams for a route of all servable customers, or else for any route at all: where no customer can be
    /// served alone, insertion cannot begin one.
    /// </summary>
    private Route? FindFuller(Route route, TimeLimits limits, Budget budget)
    {
        var servable = limits.Reach.Servable.Length;
        if (route.Count >= servable)
        {
            return null;
        }

        var found = RouteOfLength(servable);
        if (route.Count == 0)
        {
            var longest = Math.Min(WindowedBeam.LongestFirstRoute, servable - 1);
            for (var length = 1; length <= longest && found is null; length++)
            {
                found = RouteOfLength(length);
            }
        }

        return found;

        Route? RouteOfLength(int length)
        {
            var order = new WideBeam(limits, length, budget).Run(WindowedBeam.FirstWidth, estimateScale: 1);
            return order is null ? null : new Route(Model.Legs, order.Customers);
        }
    }
}
