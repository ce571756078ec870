using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Rounds.Exact;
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
        var annealer = pass.Engine.Annealer;
        var budget = tools[0].Budget;
        var order = annealer.Run([], Annealing.FirstWidth, temperature: 0, new Random(0), budget);
        try
        {
            order = FindFuller(order.Length, limits, budget) ?? order;
            if (new Timetable(Model.Legs, order) is { Waiting: > 0 } timetable)
            {
                // A wait may hide a detour, which only a descent on the driving removes.
                var shorter = annealer.RunForDriving(
                    order, timetable.End, Annealing.FirstWidth, temperature: 0, new Random(0), budget);
                order = new Timetable(Model.Legs, shorter).Score < timetable.Score ? shorter : order;
            }
        }
        finally
        {
            take(new Finding(Model.Drive(order)) { Bound = limits.Bound });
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
    private static byte[]? FindFuller(int served, TimeLimits limits, Budget budget)
    {
        var servable = limits.Reach.Servable.Length;
        if (served >= servable)
        {
            return null;
        }

        var found = RouteOfLength(servable);
        if (served == 0)
        {
            var longest = Math.Min(WindowedBeam.LongestFirstRoute, servable - 1);
            for (var length = 1; length <= longest && found is null; length++)
            {
                found = RouteOfLength(length);
            }
        }

        return found;

        byte[]? RouteOfLength(int length) =>
            new WideBeam(limits, length, budget).Run(WindowedBeam.FirstWidth, estimateScale: 1)?.Customers;
    }
}
