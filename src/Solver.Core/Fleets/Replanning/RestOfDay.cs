using System.Numerics;
using Solver.Core.Fleets.Checking;
using Solver.Core.Fleets.Checking.LeftOut;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Replanning;

/// <summary>States what is left of a day as a fleet of its own, which the engine can search like any other.</summary>
/// <remarks>
/// <para>
/// Made-up skills say who may serve what. Each vehicle has one of its own, which pins to it the goods that it has
/// aboard and the tasks that it locks. The vehicles that have not left share another, for the goods at the depot. A
/// pinned task gets a priority above all others together, and the delivery of a shipment that is aboard becomes a job.
/// </para>
/// <para>
/// A vehicle without tasks costs nothing, but one that is under way must still drive to its end. So it gets an anchor:
/// a locked job that takes no time, where and when it is free.
/// </para>
/// </remarks>
internal sealed class RestOfDay
{
    private readonly FleetIndex _index;
    private readonly VehicleDay[] _inService;
    private readonly IReadOnlySet<TaskKey> _givenUp;
    private readonly Queue<ulong> _spareIds;
    private readonly uint _depotSkill;
    private readonly Dictionary<VehicleDay, uint> _ownSkills;
    private readonly Dictionary<TaskKey, VehicleDay> _pins = [];
    private readonly int _pinnedPriority;

    /// <summary>By each open task's key in the day: its key in the rest.</summary>
    private readonly Dictionary<TaskKey, TaskKey> _keys = [];

    /// <param name="day">The whole day.</param>
    /// <param name="vehicles">One for each of its vehicles. At least one is in service.</param>
    /// <param name="open">The tasks to plan.</param>
    /// <param name="givenUp">The tasks whose goods stay aboard.</param>
    /// <param name="start">The routes that the search starts from, in the day's terms.</param>
    public RestOfDay(
        DayUnderWay day,
        IReadOnlyList<VehicleDay> vehicles,
        IReadOnlyList<RoutingTask> open,
        IReadOnlySet<TaskKey> givenUp,
        FleetSolution start)
    {
        _index = FleetIndex.Of(day.Fleet);
        _inService = [.. vehicles.Where(vehicle => vehicle.IsInService)];
        _givenUp = givenUp;
        _spareIds = new(Unused(day.Fleet.Jobs.Select(job => job.Visit.Id), open.Count + vehicles.Count));
        var skillsHeld = day.Fleet.Vehicles.SelectMany(vehicle => vehicle.Skills);
        uint[] spareSkills = [.. Unused(skillsHeld.Concat(open.SelectMany(task => task.Skills)), 1 + vehicles.Count)];
        _depotSkill = spareSkills[0];
        _ownSkills = _inService.Zip(spareSkills[1..]).ToDictionary();
        _pinnedPriority = 1 + open.Sum(task => task.Priority);
        PinTasks();

        var (jobs, shipments) = Restate(open);
        var anchors = _inService.ToDictionary(vehicle => vehicle, AnchorOf);
        Fleet Rest(IEnumerable<Vehicle> drivers, IEnumerable<FleetJob?> added) => day.Fleet.Rest(
            [.. drivers], [.. jobs, .. added.OfType<FleetJob>()], shipments, day.ChangeCost ?? day.Fleet.ChangeCost);

        // Which locks and anchors can be kept is tried on a draft that has none of them as steps.
        var draft = FleetIndex.Of(Rest(anchors.Select(pair => Remainder(pair.Key, pair.Value)), anchors.Values));
        var planned = _inService.Select(vehicle => WithSteps(draft, vehicle, anchors[vehicle], start)).ToList();
        var steps = planned.SelectMany(vehicle => vehicle.Steps).Select(step => step.Task).ToHashSet();
        Fleet = Rest(planned, anchors.Values.Where(anchor => anchor is not null && steps.Contains(KeyOf(anchor))));
        Originals = _keys.ToDictionary(pair => pair.Value, pair => _index.Task(pair.Key));
    }

    public Fleet Fleet { get; }

    /// <summary>By each key in the rest but the anchors': the day's task.</summary>
    public IReadOnlyDictionary<TaskKey, RoutingTask> Originals { get; }

    private static TaskKey KeyOf(FleetJob job) => new(StepType.Job, job.Visit.Id);

    private static IEnumerable<T> Unused<T>(IEnumerable<T> used, int count)
        where T : INumber<T> => Enumerable.InfiniteSequence(T.Zero, T.One).Except(used).Take(count);

    /// <summary>The most of some locks, by turns, that a vehicle can drive without its other tasks.</summary>
    private static HashSet<TaskKey> Drivable(FleetIndex draft, Vehicle vehicle, RoutingTask[] locks)
    {
        bool CanDrive(IEnumerable<RoutingTask> order) => Trial.Run(draft, vehicle, [.. order]) == Obstacles.None;

        if (locks.Length == 0 || CanDrive(locks))
        {
            return [.. locks.Select(task => task.Key)];
        }

        var kept = new HashSet<TaskKey>();
        foreach (var task in locks.Where(task => task.Type != StepType.Delivery))
        {
            TaskKey[] added = task.Type == StepType.Job ? [task.Key] : [task.Key, draft.PartnerOf(task).Key];
            if (CanDrive(locks.Where(other => kept.Contains(other.Key) || added.Contains(other.Key))))
            {
                kept.UnionWith(added);
            }
        }

        return kept;
    }

    /// <summary>Goods are where they are, even if another vehicle locks their task.</summary>
    private void PinTasks()
    {
        var aboard = _inService.SelectMany(vehicle => vehicle.Aboard, (vehicle, task) => (task.Key, vehicle));
        var locked = _inService.SelectMany(vehicle => vehicle.Locked, (vehicle, key) => (key, vehicle));
        foreach (var (key, vehicle) in aboard.Concat(locked))
        {
            _pins.TryAdd(key, vehicle);
        }
    }

    private (List<FleetJob> Jobs, List<Shipment> Shipments) Restate(IReadOnlyList<RoutingTask> open)
    {
        var jobs = new List<FleetJob>();
        var shipments = new List<Shipment>();
        foreach (var task in open)
        {
            var pin = _pins.GetValueOrDefault(task.Key);
            var priority = task.Priority + (pin is null ? 0 : _pinnedPriority);
            uint[] skills = [.. task.Skills, .. MadeUpSkills(task, pin)];
            if (task.Type == StepType.Pickup)
            {
                var delivery = _index.PartnerOf(task);
                var shipment = new Shipment(task.Visit, delivery.Visit) { Amount = task.Pickup };
                shipments.Add(shipment with { Skills = skills, Priority = priority });
                _keys[task.Key] = task.Key;
                _keys[delivery.Key] = delivery.Key;
            }
            else if (!_keys.ContainsKey(task.Key))
            {
                var visit = task.Type == StepType.Job ? task.Visit : task.Visit with { Id = _spareIds.Dequeue() };
                var job = new FleetJob(visit) { Delivery = task.Delivery, Pickup = task.Pickup };
                jobs.Add(job with { Skills = skills, Priority = priority });
                _keys[task.Key] = KeyOf(job);
            }
        }

        return (jobs, shipments);
    }

    private uint[] MadeUpSkills(RoutingTask task, VehicleDay? pin) => pin switch
    {
        not null => [_ownSkills[pin]],
        null => VehicleDay.NeedsLoading(task) ? [_depotSkill] : [],
    };

    private Vehicle Remainder(VehicleDay day, FleetJob? anchor)
    {
        var vehicle = day.Remainder(day.Ballast(_givenUp));
        uint[] forDepot = day.IsUnderWay ? [] : [_depotSkill];
        return vehicle with
        {
            Skills = [.. vehicle.Skills, _ownSkills[day], .. forDepot],
            MaxTasks = anchor is null || vehicle.MaxTasks == int.MaxValue ? vehicle.MaxTasks : vehicle.MaxTasks + 1,
        };
    }

    private FleetJob? AnchorOf(VehicleDay day)
    {
        if (!day.IsUnderWay || Remainder(day, anchor: null) is not { Start: { } place, Shift.Start: var freeAt })
        {
            return null;
        }

        var roads = _index.RoadsOf(day.Vehicle);
        var arrival = roads.Arrival(roads.Leg(place.Index, place.Index), freeAt);
        var visit = new Visit(_spareIds.Dequeue(), place) { Windows = [new(arrival, arrival)] };
        return new(visit) { Skills = [_ownSkills[day]] };
    }

    /// <summary>A lock that cannot be kept leaves its task pinned, and an anchor that cannot is dropped.</summary>
    private Vehicle WithSteps(FleetIndex draft, VehicleDay day, FleetJob? anchor, FleetSolution start)
    {
        var vehicle = draft.Vehicle(day.Vehicle.Id);
        var own = _index.TasksOf(start, vehicle.Id).Select(task => task.Key)
            .Where(key => _keys.ContainsKey(key) && _pins.GetValueOrDefault(key, day) == day)
            .ToList();
        RoutingTask[] locks = [.. own.Where(day.Locked.Contains).Select(key => draft.Task(_keys[key]))];
        var steps = own.Select(key => _keys[key]);
        var kept = anchor is null ? [] : Drivable(draft, vehicle, [draft.Task(KeyOf(anchor)), .. locks]);
        if (anchor is not null && kept.Contains(KeyOf(anchor)))
        {
            steps = steps.Prepend(KeyOf(anchor));
        }
        else
        {
            vehicle = Remainder(day, anchor: null);
            kept = Drivable(draft, vehicle, locks);
        }

        return vehicle with { Steps = [.. steps.Select(key => new PlannedTask(key, kept.Contains(key)))] };
    }
}
