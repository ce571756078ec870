using Solver.Core.Fleets.Checking;
using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Replanning;

/// <summary>What one vehicle has behind it, what it has aboard, and what is left of its day.</summary>
internal sealed class VehicleDay
{
    private readonly VehicleProgress _progress;
    private readonly RoutingTask[] _done;
    private readonly Roads _roads;
    private readonly long? _leftAt;
    private readonly long _freeAt;

    /// <param name="day">The whole day.</param>
    /// <param name="vehicle">One of its fleet.</param>
    /// <param name="doneByAny">The tasks that any vehicle has served.</param>
    public VehicleDay(DayUnderWay day, Vehicle vehicle, IReadOnlySet<TaskKey> doneByAny)
    {
        var index = FleetIndex.Of(day.Fleet);
        var route = day.Plan.Routes.FirstOrDefault(route => route.VehicleId == vehicle.Id);
        _progress = day.Progress.FirstOrDefault(progress => progress.VehicleId == vehicle.Id) ?? new(vehicle.Id);
        _done = [.. _progress.Done.Select(index.Task)];
        _roads = index.RoadsOf(vehicle);
        var plannedDeparture = Math.Min(day.Now, route?.Steps[0].Arrival ?? vehicle.Shift.Start);
        _leftAt = _progress.LeftAt ?? (_done.Length > 0 ? plannedDeparture : null);
        _freeAt = Math.Max(Math.Max(day.Now, _progress.FreeAt ?? day.Now), IsUnderWay ? 0 : vehicle.Shift.Start);

        Vehicle = vehicle;
        Planned = [.. index.TasksOf(day.Plan, vehicle.Id).Where(task => !doneByAny.Contains(task.Key))];
        var shipped = _done.Where(task => task.Type == StepType.Pickup).Select(index.PartnerOf);
        var loaded = (_progress.Loaded?.Select(index.Task) ?? Planned).Where(task => IsUnderWay && NeedsLoading(task));
        Aboard = [.. loaded.Concat(shipped).Where(task => !doneByAny.Contains(task.Key))];

        var locked = vehicle.Steps.Where(step => step.IsLocked).Select(step => step.Task).Concat(_progress.Locked);
        var partners = locked.Where(key => key.Type != StepType.Job)
            .Select(key => index.PartnerOf(index.Task(key)).Key);
        Locked = locked.Concat(partners).Intersect(Planned.Select(task => task.Key)).ToHashSet();
    }

    /// <summary>As the fleet states it.</summary>
    public Vehicle Vehicle { get; }

    /// <summary>The tasks of its route in the plan that are not done, in their order.</summary>
    public IReadOnlyList<RoutingTask> Planned { get; }

    /// <summary>The jobs and deliveries whose goods it has aboard.</summary>
    public IReadOnlyList<RoutingTask> Aboard { get; }

    /// <summary>Those of <see cref="Planned"/> that the fleet or the progress locks.</summary>
    public IReadOnlySet<TaskKey> Locked { get; }

    public bool IsUnderWay => _leftAt is not null;

    /// <summary>One that is under way after its shift is in service, since it must still drive to its end.</summary>
    public bool IsInService => !_progress.IsOutOfService && (IsUnderWay || _freeAt <= Vehicle.Shift.End);

    /// <summary>Whether a task's goods must be aboard from the start.</summary>
    public static bool NeedsLoading(RoutingTask task) =>
        task.Type == StepType.Job && task.Delivery.Any(amount => amount > 0);

    /// <summary>What stays aboard until the end: what its jobs have handed over, and what it cannot deliver.</summary>
    public long[] Ballast(IReadOnlySet<TaskKey> givenUp)
    {
        var collected = _done.Where(task => task.Type == StepType.Job).Select(task => task.Pickup);
        var undelivered = Aboard.Where(task => givenUp.Contains(task.Key)).Select(task => task.Delivery);
        var ballast = new long[Vehicle.Capacity.Count];
        foreach (var amount in collected.Concat(undelivered))
        {
            Loads.Add(ballast, amount);
        }

        return ballast;
    }

    /// <summary>The vehicle from where and when it is free, with what is left of its capacity and its limits.</summary>
    public Vehicle Remainder(long[] ballast)
    {
        var place = _progress.Place ?? _done.LastOrDefault()?.Visit.Place ?? Vehicle.Start;
        var (driving, metres) = Travelled(place);

        // The time since it left is spent whatever it does, so a limit on the duration becomes one on the return.
        var lastReturn = _leftAt is { } leftAt && Vehicle.MaxDuration < Vehicle.Shift.End - leftAt
            ? leftAt + Vehicle.MaxDuration.Value
            : Vehicle.Shift.End;
        return Vehicle with
        {
            Start = place,
            Shift = new(_freeAt, Math.Max(_freeAt, lastReturn)),
            Capacity = Less(Vehicle.Capacity, ballast),
            Costs = IsUnderWay ? Vehicle.Costs with { Fixed = 0 } : Vehicle.Costs,
            Breaks = [.. BreaksLeft(ballast)],
            MaxTasks = (int?)Less(Vehicle.MaxTasks, _done.Length),
            MaxTravelTime = Less(Vehicle.MaxTravelTime, _progress.Driving ?? driving),
            MaxDistance = Less(Vehicle.MaxDistance, _progress.Distance ?? metres),
            MaxDuration = IsUnderWay ? null : Vehicle.MaxDuration,
            Steps = [],
        };
    }

    private static long? Less(long? limit, long used) => limit is { } whole ? Math.Max(0, whole - used) : null;

    private static long[] Less(IReadOnlyList<long> limit, long[] used) =>
        [.. limit.Zip(used, (whole, part) => Math.Max(0, whole - part))];

    /// <summary>
    /// A driver who is under way takes an overdue break at once. One who has not left has had the rest.
    /// </summary>
    private IEnumerable<DriverBreak> BreaksLeft(long[] ballast)
    {
        var left = Vehicle.Breaks.Where(rest => !_progress.BreaksTaken.Contains(rest.Id)).ToList();
        var overdue = left.FindLastIndex(rest => rest.Windows.FirstOpenFrom(_freeAt) is null) + 1;
        var beginning = _freeAt;
        foreach (var rest in left.Take(IsUnderWay ? overdue : 0))
        {
            yield return rest with { Windows = [new(beginning, beginning)], MaxLoad = null };
            beginning += rest.Service;
        }

        foreach (var rest in left.Skip(overdue))
        {
            yield return rest with { MaxLoad = rest.MaxLoad is null ? null : Less(rest.MaxLoad, ballast) };
        }
    }

    /// <summary>The way through the tasks that are done to where it is, as if nothing had held it up.</summary>
    private (long Driving, long Metres) Travelled(Place? present)
    {
        var driving = 0L;
        var metres = 0L;
        var now = _leftAt ?? _freeAt;
        var here = Vehicle.Start?.Index;
        void DriveTo(int? there)
        {
            var leg = _roads.Leg(here, there);
            var arrival = _roads.Arrival(leg, now);
            driving += arrival - now;
            metres += _roads.Metres(leg);
            now = arrival;
            here = there;
        }

        foreach (var visit in _done.Select(task => task.Visit))
        {
            var work = visit.WorkFor(Vehicle, here);
            DriveTo(visit.Place.Index);
            now = (visit.Windows.FirstOpenFrom(now) ?? now) + work;
        }

        if (IsUnderWay && present?.Index != here)
        {
            DriveTo(present?.Index);
        }

        return (driving, metres);
    }
}
