using System.Numerics;
using Solver.Core.Routing.Search;
using Solver.Core.Routing.Search.Annealing;
using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Fleets.Search;

/// <summary>
/// Which of several passes owns each vehicle and each left-out task, so that workers on one fleet never change the same
/// route. The shares are sectors of the map, whose borders keep turning.
/// </summary>
/// <remarks>
/// No pass waits for another. Each hands over what has left its <see cref="Sector"/>, and the new owner finds
/// that in the next state that it gets. Only an owner ever changes an entry. If two passes do overlap, as when workers
/// come and go, some work is lost in the merge, but the plan stays legal.
/// </remarks>
/// <param name="Count">How many passes there are; 0 if nothing has been dealt.</param>
/// <param name="Turn">How far the borders have turned, in shares.</param>
/// <param name="Owners">By vehicle, and then by task.</param>
internal sealed record Shares(int Count, double Turn, int[] Owners)
{
    public static Shares None { get; } = new(0, 0, []);

    /// <summary>The sectors of a plan, each with about as many tasks. It is deterministic.</summary>
    public static Shares Deal(RoutingModel model, Plan plan, int count, double turn)
    {
        var points = model.Geography.Points;
        var middle = points.Aggregate(Vector2.Add) / points.Length;
        float AngleOf(Vector2 point) => MathF.Atan2(point.Y - middle.Y, point.X - middle.X);

        var vehicles = plan.Routes.Length;
        var owners = new int[vehicles + model.TaskCount];
        var routes =
            from vehicle in Enumerable.Range(0, vehicles).Where(plan.Uses)
            let route = plan.Routes[vehicle]
            select (Entry: vehicle, Size: route.Tasks.Length, Point: Division.CentreOf(model, route));
        var tasks = points.Select((point, task) => (Entry: vehicles + task, Size: 0, Point: point));
        var served = Math.Max(1, plan.Routes.Sum(route => route.Tasks.Length));
        var before = 0;
        foreach (var (entry, size, _) in routes.Concat(tasks).OrderBy(item => AngleOf(item.Point)))
        {
            owners[entry] = (int)(((before + (size / 2.0)) * count / served) + turn) % count;
            before += size;
        }

        var unused = Enumerable.Range(0, vehicles).Where(vehicle => !plan.Uses(vehicle));
        foreach (var (index, vehicle) in unused.OrderBy(vehicle => model.Classes[vehicle]).Index())
        {
            owners[vehicle] = (index + (int)turn) % count;
        }

        return new(count, turn, owners);
    }

    /// <summary>Each entry as the one has it who changed it.</summary>
    public Shares Merge(Shares other, Shares? common)
    {
        if (other.Count != Count)
        {
            return common?.Count == Count ? other : this;
        }

        var owners = common?.Count == Count
            ? Owners.Select((own, entry) => own == common.Owners[entry] ? other.Owners[entry] : own)
            : Owners;
        return new(Count, Math.Max(Turn, other.Turn), [.. owners]);
    }
}
