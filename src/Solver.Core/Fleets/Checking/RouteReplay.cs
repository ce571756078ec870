using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking;

/// <summary>Drives one route that has passed <see cref="SolutionForm"/>, and notes all that it violates.</summary>
/// <remarks>
/// A step begins when the route says so, unless the vehicle cannot be there by then. It then begins as soon as it can,
/// so that the delays of a timetable that is too hopeful are the true ones.
/// </remarks>
internal sealed class RouteReplay
{
    private readonly FleetIndex _index;
    private readonly FleetRoute _claimed;
    private readonly Vehicle _vehicle;
    private readonly Roads _roads;
    private readonly List<FleetStep> _steps;
    private readonly List<Violation> _violations = [];

    /// <summary>What is aboard. Steps share it, so a change makes a new one.</summary>
    private long[] _load;

    private int? _place;
    private long _now;
    private long _driving;
    private long _working;
    private long _metres;
    private long _legCosts;

    public RouteReplay(FleetIndex index, FleetRoute claimed)
    {
        _index = index;
        _claimed = claimed;
        _vehicle = index.Vehicle(claimed.VehicleId);
        _roads = index.RoadsOf(_vehicle);
        _steps = new(claimed.Steps.Count);
        _load = new long[index.Problem.Dimensions];

        var tasks = index.TasksOf(claimed);
        Start(tasks);
        while (_steps.Count < claimed.Steps.Count)
        {
            DriveLeg();
        }

        CheckLimits(tasks.Length);
        _violations.AddRange(RouteOrder.FindViolations(index, claimed));
        Route = Total(tasks);
    }

    /// <summary>The route with its own arrivals and waits, and with all else as the replay gives it.</summary>
    public FleetRoute Route { get; }

    /// <summary>Those of its steps in their order, and then those of the whole route.</summary>
    public IEnumerable<Violation> Findings => _violations.OrderBy(violation => violation.Step ?? int.MaxValue);

    /// <summary>The step that is being replayed, as the route states it.</summary>
    private FleetStep Claim => _claimed.Steps[_steps.Count];

    private void Start(RoutingTask[] tasks)
    {
        Loads.AddAtStart(_load, tasks);

        _place = _vehicle.Start?.Index;
        _now = Claim.Arrival;
        if (_now < _vehicle.Shift.Start)
        {
            Note(Violations.LeadTime(_vehicle.Shift.Start - _now, _vehicle.Shift.Start));
        }

        CheckCapacity(takenOn: _load);
        _steps.Add(NewStep() with { Place = _vehicle.Start });
    }

    /// <summary>Replays the breaks up to the next task or the end, and then that step.</summary>
    private void DriveLeg()
    {
        var goal = _steps.Count;
        while (_claimed.Steps[goal].Type == StepType.Break)
        {
            goal++;
        }

        var task = FleetIndex.KeyOf(_claimed.Steps[goal]) is { } key ? _index.Task(key) : null;
        var there = task?.Visit.Place.Index ?? _vehicle.End?.Index;
        var leg = _roads.Leg(_place, there);
        var underWay = new LegUnderWay(_roads, leg, _now);
        while (_steps.Count < goal)
        {
            TakeBreak(ref underWay);
        }

        _now = underWay.Arrive();
        _driving += underWay.Driven;
        _metres += _roads.Metres(leg);
        _legCosts += _roads.Cost(leg);
        if (!_roads.HasWay(leg))
        {
            Note(Violations.NoWay(_place, there));
        }
        else if (Claim.Arrival != _now)
        {
            Note(Violations.UntrueArrival(Claim.Arrival, _now));
        }

        _steps.Add(task is null ? End() : Serve(task));
    }

    private void TakeBreak(ref LegUnderWay underWay)
    {
        var rest = _vehicle.Breaks.First(rest => rest.Id == Claim.Id);
        if (Claim.Arrival < underWay.Now)
        {
            Note(Violations.EarlyBreak(Claim.Arrival, underWay.Now));
        }

        underWay.DriveUntil(Claim.Arrival);
        underWay.StandUntil(Begin(rest.Windows, underWay.Now) + rest.Service);
        _working += rest.Service;
        for (var dimension = 0; dimension < rest.MaxLoad?.Count; dimension++)
        {
            if (_load[dimension] > rest.MaxLoad[dimension])
            {
                Note(Violations.MaxLoad(_load[dimension], rest.MaxLoad[dimension], dimension));
            }
        }

        _steps.Add(NewStep() with
        {
            Id = rest.Id,
            Description = rest.Description,
            Waiting = Claim.Waiting,
            Service = rest.Service,
            Driving = _driving + underWay.Driven,
        });
    }

    private FleetStep Serve(RoutingTask task)
    {
        var visit = task.Visit;
        var setup = visit.SetupFor(_vehicle, _place);
        var service = visit.ServiceFor(_vehicle);
        _now = Begin(visit.Windows, _now) + setup + service;
        _working += setup + service;
        _place = visit.Place.Index;
        _load = [.. _load];
        Loads.Serve(_load, task);
        CheckCapacity(task.Pickup);
        if (!_vehicle.HasSkillsFor(task))
        {
            Note(Violations.Skills(task.Skills.Except(_vehicle.Skills)));
        }

        return NewStep() with
        {
            Id = visit.Id,
            Place = visit.Place,
            Description = visit.Description,
            Waiting = Claim.Waiting,
            Setup = setup,
            Service = service,
        };
    }

    private FleetStep End()
    {
        if (_now > _vehicle.Shift.End)
        {
            Note(Violations.Delay(_now - _vehicle.Shift.End, _vehicle.Shift.End));
        }

        return NewStep() with { Place = _vehicle.End };
    }

    /// <summary>When the present task or break begins, given when the vehicle is truly there.</summary>
    private long Begin(IReadOnlyList<TimeWindow> windows, long arrival)
    {
        if (Claim.Waiting < 0)
        {
            Note(Violations.NegativeWait(Claim.Waiting));
        }

        var stated = Claim.Arrival + Claim.Waiting;
        var beginning = stated >= arrival ? stated : windows.FirstOpenFrom(arrival) ?? arrival;
        var opening = windows.FirstOpenFrom(beginning);
        if (opening != beginning)
        {
            // Between two windows, the nearer one is the one that was missed.
            var closing = windows.LastOpenUntil(beginning);
            Note(closing is { } closed && (opening is null || beginning - closed <= opening - beginning)
                ? Violations.Delay(beginning - closed, closed)
                : Violations.LeadTime(opening!.Value - beginning, opening.Value));
        }

        return beginning;
    }

    /// <summary>An overload is told where it grows, and not again at each step that it lasts.</summary>
    private void CheckCapacity(IReadOnlyList<long> takenOn)
    {
        for (var dimension = 0; dimension < takenOn.Count; dimension++)
        {
            if (takenOn[dimension] > 0 && _load[dimension] > _vehicle.Capacity[dimension])
            {
                Note(Violations.Load(_load[dimension], _vehicle.Capacity[dimension], dimension));
            }
        }
    }

    private void CheckLimits(int tasks)
    {
        CheckLimit("max_tasks", tasks, _vehicle.MaxTasks);
        CheckLimit("max_travel_time", _driving, _vehicle.MaxTravelTime);
        CheckLimit("max_distance", _metres, _vehicle.MaxDistance);
        CheckLimit("max_duration", _now - _steps[0].Arrival, _vehicle.MaxDuration);
    }

    private void CheckLimit(string key, long value, long? limit)
    {
        if (value > limit)
        {
            _violations.Add(Violations.Limit(key, value, limit.Value).In(_claimed));
        }
    }

    private FleetRoute Total(RoutingTask[] tasks)
    {
        var delivered = new long[_load.Length];
        var pickedUp = new long[_load.Length];
        foreach (var task in tasks)
        {
            Loads.Add(delivered, task.Delivery);
            Loads.Add(pickedUp, task.Pickup);
        }

        var waiting = _now - _steps[0].Arrival - _driving - _working;
        var used = new RouteCost(_driving, _metres, _working, waiting, _roads.Table.Costs is null ? null : _legCosts);
        return new(_vehicle.Id, _steps)
        {
            Description = _vehicle.Description,
            Cost = used.At(_vehicle.Costs),
            Priority = tasks.Sum(task => (long)task.Priority),
            Delivery = delivered,
            Pickup = pickedUp,
        };
    }

    private FleetStep NewStep() => new(Claim.Type, Claim.Arrival)
    {
        Driving = _driving,
        Distance = _roads.Table.Metres is null ? null : _metres,
        Load = _load,
    };

    private void Note(Violation violation) => _violations.Add(violation.At(_claimed, _steps.Count));
}
