using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking.LeftOut;

/// <summary>Says why some routes leave tasks out.</summary>
/// <remarks>
/// It gives the strongest reason that it can prove: one that holds for every route, one that holds for the task alone,
/// or one that holds for these routes. None assumes that they are optimal. A shipment's two tasks share their reason.
/// </remarks>
internal sealed class UnassignedReasons
{
    /// <summary>
    /// How many gaps are looked at for all tasks together, in equal shares. That keeps the reasons for thousands of
    /// tasks to some milliseconds, though each is then unproven.
    /// </summary>
    private const int Effort = 250_000;

    private readonly FleetIndex _index;
    private readonly Lazy<RouteRoom[]> _rooms;
    private readonly Dictionary<Obstacles, string> _noRoomTexts = [];

    private UnassignedReasons(FleetIndex index, ILookup<ulong, RoutingTask> orders)
    {
        _index = index;

        // The shortest routes are the likeliest to have room, and the cheapest to try.
        _rooms = new(() =>
        [
            .. index.Problem.Vehicles
                .Select(vehicle => new RouteRoom(vehicle, index.RoadsOf(vehicle), [.. orders[vehicle.Id]]))
                .OrderBy(room => room.Order.Length),
        ]);
    }

    /// <summary>The tasks that no route serves, in the fleet's order.</summary>
    public static UnassignedTask[] List(FleetIndex index, IReadOnlyList<FleetRoute> routes)
    {
        var orders = routes.SelectMany(index.TasksOf, (route, task) => (route.VehicleId, Task: task))
            .ToLookup(served => served.VehicleId, served => served.Task);
        var served = orders.SelectMany(order => order).Select(task => task.Key).ToHashSet();
        var leftOut = index.Problem.Tasks.Where(task => !served.Contains(task.Key)).ToList();
        var reasons = new UnassignedReasons(index, orders);
        var texts = new Dictionary<TaskKey, string>();
        var unassigned = new UnassignedTask[leftOut.Count];
        foreach (var (position, task) in leftOut.Index())
        {
            var first = task.Type == StepType.Delivery ? index.PartnerOf(task) : task;
            if (!texts.TryGetValue(first.Key, out var text))
            {
                RoutingTask[] tasks = first.Type == StepType.Job ? [first] : [first, index.PartnerOf(first)];
                text = texts[first.Key] = reasons.For(tasks, Effort / leftOut.Count * tasks.Length);
            }

            unassigned[position] = new(task.Key)
            {
                Place = task.Visit.Place,
                Description = task.Visit.Description,
                Reason = text,
            };
        }

        return unassigned;
    }

    /// <summary>The English text, which is all that a solution keeps of a reason.</summary>
    private string For(RoutingTask[] tasks, int effort)
    {
        var lasting = _index.LastingReasons.For(tasks);
        if (lasting is { HoldsForEveryRoute: true })
        {
            return lasting.Reason.Text;
        }

        var obstacles = new RoomSearch(_index, tasks, effort).Run(_rooms.Value);
        return obstacles == Obstacles.None
            ? FleetLeftOutReasons.WouldFit.Text
            : lasting?.Reason.Text ?? NoRoom(obstacles);
    }

    private string NoRoom(Obstacles obstacles)
    {
        if (!_noRoomTexts.TryGetValue(obstacles, out var text))
        {
            text = _noRoomTexts[obstacles] = FleetLeftOutReasons.NoRoom(obstacles).Text;
        }

        return text;
    }
}
