using System.Runtime.CompilerServices;
using Solver.Core.Rounds;

namespace Solver.Core.Routing.Search.Model;

/// <summary>
/// A routing problem in the flat form that the search reads. Its stops are the tasks, and then each vehicle's start and
/// end. It never changes, so threads share it.
/// </summary>
internal sealed class RoutingModel
{
    /// <summary>For all <see cref="Roads"/> together.</summary>
    public const int MostScaledCells = 2_000_000;

    /// <summary>By vehicle and then by <see cref="TaskTerms.SkillSet"/>.</summary>
    private readonly Column<bool> _hasSkills;

    private readonly int _skillSets;

    public RoutingModel(RoutingProblem problem)
    {
        Problem = problem;
        Dawn = problem.Dawn;
        TaskCount = problem.Tasks.Count;
        Amounts = new(problem);

        var plainStops = PlainStopsOf(problem);
        Stops = new(plainStops);
        HasWindows = plainStops.Take(TaskCount).Any(stop => !stop.Windows.AreAlwaysOpen);
        HasSeveralWindows = plainStops.Any(stop => stop.Windows.AreSeveral);
        HasShipments = problem.Tasks.Any(task => task.Type == StepType.Pickup);
        Vehicles = VehiclesOf(plainStops);
        Classes = VehicleClasses.Of(problem.Vehicles);
        LastChange = plainStops.Select(stop => stop.Windows.LastOpening)
            .Concat(Vehicles.SelectMany(vehicle => vehicle.Breaks).Select(rest => rest.Windows.LastOpening))
            .Concat(Vehicles.Select(vehicle => vehicle.Roads.Periods.LastStart))
            .Max();

        TaskOfKey = problem.Tasks.Index().ToDictionary(task => task.Item.Key, task => task.Index);
        var skillSets = problem.Tasks.Select(task => task.Skills).DistinctBy(NameOf).ToArray();
        _skillSets = skillSets.Length;
        _hasSkills = new([.. problem.Vehicles.SelectMany(vehicle => SkillSetsHeldBy(vehicle, skillSets))]);
        Tasks = new(TasksOf(skillSets));
        HasLocks = problem.HasLocks;
    }

    public RoutingProblem Problem { get; }

    /// <summary>See <see cref="RoutingProblem.Dawn"/>.</summary>
    public long Dawn { get; }

    public int TaskCount { get; }

    public int StopCount => Stops.Length;

    public Column<TaskTerms> Tasks { get; }

    /// <summary>As a vehicle of no type meets them.</summary>
    public Column<StopTerms> Stops { get; }

    public VehicleTerms[] Vehicles { get; }

    public Amounts Amounts { get; }

    public IReadOnlyDictionary<TaskKey, int> TaskOfKey { get; }

    public bool HasWindows { get; }

    public bool HasSeveralWindows { get; }

    public bool HasShipments { get; }

    public bool HasLocks { get; }

    /// <summary>After this nothing opens and no travel time changes, so leaving later gains nothing.</summary>
    public int LastChange { get; }

    /// <summary>Which tasks lie near each other.</summary>
    public Geography Geography => LazyInitializer.EnsureInitialized(ref field, () => new(this));

    /// <summary>By vehicle: a number that those share which can stand in for each other.</summary>
    public int[] Classes { get; }

    public long WorthOf(ReadOnlySpan<int> tasks)
    {
        var worth = 0L;
        foreach (var task in tasks)
        {
            worth += Tasks[task].Worth;
        }

        return worth;
    }

    public int StartOf(int vehicle) => TaskCount + (2 * vehicle);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasSkillsFor(int vehicle, int task) => _hasSkills[(vehicle * _skillSets) + Tasks[task].SkillSet];

    /// <summary>The price of a change, if a vehicle's serving a task is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ChangeCostOf(int vehicle, int task) =>
        Tasks[task].PlannedVehicle is var planned && planned != TaskTerms.None && planned != vehicle
            ? Problem.ChangeCost
            : 0;

    private static string NameOf(IReadOnlyList<uint> skills) => string.Join(' ', skills.Order());

    private static IEnumerable<bool> SkillSetsHeldBy(Vehicle vehicle, IReadOnlyList<uint>[] skillSets)
    {
        var held = vehicle.Skills.ToHashSet();
        return skillSets.Select(held.IsSupersetOf);
    }

    private StopTerms[] PlainStopsOf(RoutingProblem problem)
    {
        StopTerms OfTask(Visit visit) =>
            new(visit.Place.Index, new Windows(visit.Windows, Dawn), (int)visit.Setup, (int)visit.Service);

        StopTerms OfEnd(Vehicle vehicle, Place? place) =>
            new(place?.Index ?? Roads.Nowhere, new Windows([vehicle.Shift], Dawn), Setup: 0, Service: 0);

        var tasks = problem.Tasks.Select(task => OfTask(task.Visit));
        var ends = problem.Vehicles.SelectMany(one => new[] { OfEnd(one, one.Start), OfEnd(one, one.End) });
        return [.. tasks, .. ends];
    }

    private VehicleTerms[] VehiclesOf(StopTerms[] plainStops)
    {
        var typesWithOwnTimes = Problem.Tasks
            .SelectMany(task => task.Visit.SetupPerType.Keys.Concat(task.Visit.ServicePerType.Keys))
            .Intersect(Problem.Vehicles.Select(vehicle => vehicle.Type).OfType<string>());
        var stopsOfType = typesWithOwnTimes.ToDictionary(type => type, type => StopsFor(type, plainStops));
        var sorts = Problem.Vehicles.DistinctBy(vehicle => (vehicle.Profile, vehicle.SpeedFactor)).ToList();
        var roads = sorts.ToDictionary(
            vehicle => (vehicle.Profile, vehicle.SpeedFactor),
            vehicle => new Roads(Problem.TableOf(vehicle), vehicle.SpeedFactor, Dawn, MostScaledCells / sorts.Count));

        VehicleTerms TermsOf(Vehicle vehicle, int index)
        {
            var stops = vehicle.Type is { } type ? stopsOfType.GetValueOrDefault(type, plainStops) : plainStops;
            return new(this, index, roads[(vehicle.Profile, vehicle.SpeedFactor)], stops);
        }

        return [.. Problem.Vehicles.Select(TermsOf)];
    }

    private StopTerms[] StopsFor(string type, StopTerms[] plainStops)
    {
        StopTerms[] stops = [.. plainStops];
        foreach (var (task, visit) in Problem.Tasks.Select(task => task.Visit).Index())
        {
            stops[task] = stops[task] with
            {
                Setup = (int)visit.SetupPerType.GetValueOrDefault(type, visit.Setup),
                Service = (int)visit.ServicePerType.GetValueOrDefault(type, visit.Service),
            };
        }

        return stops;
    }

    private TaskTerms[] TasksOf(IReadOnlyList<uint>[] skillSets)
    {
        var numberOfSkillSet = skillSets.Index().ToDictionary(set => NameOf(set.Item), set => set.Index);
        var planned = Problem.Vehicles
            .SelectMany((vehicle, index) => vehicle.Steps.Select(step => (step.Task, Vehicle: index, step.IsLocked)))
            .ToDictionary(step => step.Task);
        var stopsAtPlace = Stops.Slice(0, StopCount).ToArray().CountBy(stop => stop.Place).ToDictionary();

        TaskTerms TermsOf(RoutingTask task, int index)
        {
            var visit = task.Visit;
            var isPlanned = planned.TryGetValue(task.Key, out var step);
            var worth = 1 + (task.Priority * (TaskCount + 1L));
            var leastService = visit.ServicePerType.Values.Append(visit.Service).Min();
            var sharesPlace = stopsAtPlace[visit.Place.Index] > 1;
            var leastSetup = sharesPlace ? 0 : visit.SetupPerType.Values.Append(visit.Setup).Min();
            return new()
            {
                Partner = task.Type switch
                {
                    StepType.Pickup => index + 1,
                    StepType.Delivery => index - 1,
                    _ => TaskTerms.None,
                },
                FollowsPickup = task.Type == StepType.Delivery,
                Worth = task.Type switch
                {
                    StepType.Pickup => 2 * worth,
                    StepType.Delivery => 0,
                    _ => worth,
                },
                PlannedVehicle = isPlanned ? step.Vehicle : TaskTerms.None,
                IsLocked = step.IsLocked,
                SkillSet = numberOfSkillSet[NameOf(task.Skills)],
                LeastWork = (int)(leastService + leastSetup),
            };
        }

        return [.. Problem.Tasks.Select(TermsOf)];
    }
}
