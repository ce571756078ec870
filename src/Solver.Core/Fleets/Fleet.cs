using System.Security.Cryptography;
using Solver.Core.Fleets.Checking;
using Solver.Core.Fleets.Search;
using Solver.Core.Fleets.Storage;
using Solver.Core.Problems;
using Solver.Core.Routing;

namespace Solver.Core.Fleets;

/// <summary>
/// Vehicles that share a day's tasks. Always legal, and never changes. The best solution serves the greatest sum of
/// priorities, then the most tasks, and is then best by the <see cref="Objective"/>.
/// </summary>
/// <example>
/// <code>
/// var fleet = new Fleet(
///     [new Vehicle(1, Start: new(0), End: new(0)) { Capacity = [4] }],
///     [new FleetJob(new Visit(7, new(1))) { Delivery = [3] }],
///     shipments: [],
///     [new TravelProfile("car", [new TrafficPeriod(0, new[,] { { 0, 600 }, { 540, 0 } })])]);
/// </code>
/// </example>
public sealed class Fleet : Problem
{
    /// <summary>The name of its kind of problem, in the store and the API.</summary>
    public const string KindName = "fleet";

    /// <summary>Makes a fleet. It copies what it needs.</summary>
    /// <param name="vehicles">1 to 500, each with an id of its own.</param>
    /// <param name="jobs">With the shipments, 1 to 5,000 tasks.</param>
    /// <param name="shipments">Each is two tasks.</param>
    /// <param name="profiles">The travel times. Those that no vehicle has are passed over.</param>
    /// <param name="objective">By default the return for one vehicle, and the cost for several.</param>
    /// <param name="changeCost">See <see cref="ChangeCost"/>.</param>
    /// <exception cref="ArgumentException">
    /// The fleet breaks a rule; the message says where, as a path in its JSON form.
    /// </exception>
    public Fleet(
        IEnumerable<Vehicle> vehicles,
        IEnumerable<FleetJob> jobs,
        IEnumerable<Shipment> shipments,
        IEnumerable<TravelProfile> profiles,
        Objective? objective = null,
        long changeCost = 0)
        : this(
            new([.. vehicles], [.. jobs], [.. shipments]) { Objective = objective, ChangeCost = changeCost },
            new ProfileCopier(profiles).TableOf)
    {
        FleetRules.CheckLocks(Routing);
    }

    /// <summary>
    /// Holds a draft to all rules but <see cref="FleetRules.CheckLocks"/>. The tables are asked for once the rest is
    /// known to be legal.
    /// </summary>
    /// <exception cref="BrokenRuleException">It breaks one.</exception>
    internal Fleet(FleetDraft draft, Func<string, TravelTable> tableOf)
    {
        FleetRules.Check(draft);
        (var vehicles, Jobs, Shipments) = draft.Copy();
        TravelTable[] tables = [.. vehicles.Select(vehicle => vehicle.Profile).Distinct().Select(tableOf)];
        var objective = draft.Objective ?? (vehicles.Count == 1 ? Objective.Return : Objective.Cost);
        Routing = new(vehicles, RoutingTask.ListOf(Jobs, Shipments), tables, objective)
        {
            ChangeCost = draft.ChangeCost,
        };
        FleetRules.CheckAgainstTables(draft, Routing);
    }

    /// <summary>Checks and copies nothing, so its caller answers for the fleet being legal.</summary>
    internal Fleet(
        IReadOnlyList<Vehicle> vehicles,
        IReadOnlyList<FleetJob> jobs,
        IReadOnlyList<Shipment> shipments,
        IReadOnlyList<TravelTable> tables,
        Objective objective,
        long changeCost = 0)
    {
        Jobs = jobs;
        Shipments = shipments;
        Routing = new(vehicles, RoutingTask.ListOf(jobs, shipments), tables, objective) { ChangeCost = changeCost };
    }

    /// <summary>The vehicles, in the input's order.</summary>
    public IReadOnlyList<Vehicle> Vehicles => Routing.Vehicles;

    /// <summary>The jobs, in the input's order.</summary>
    public IReadOnlyList<FleetJob> Jobs { get; }

    /// <summary>The shipments, in the input's order.</summary>
    public IReadOnlyList<Shipment> Shipments { get; }

    /// <summary>What is best.</summary>
    public Objective Objective => Routing.Objective;

    /// <summary>The price of serving a task of one vehicle's <see cref="Vehicle.Steps"/> by another.</summary>
    public long ChangeCost => Routing.ChangeCost;

    /// <inheritdoc/>
    public override ProblemKind Kind => FleetKind.Instance;

    /// <summary>Its tasks, its periods, and its matrices as if they stood one below the other.</summary>
    public override ProblemSize Size
    {
        get
        {
            var columns = Routing.Tables.Max(table => table.Side);
            var cells = Routing.Tables.Sum(table => table.Bytes) / sizeof(int);
            var rows = (int)((cells + columns - 1) / columns);
            return new(Routing.Tasks.Count, rows, columns)
            {
                Periods = Routing.Tables.Max(table => table.Starts.Length),
            };
        }
    }

    internal RoutingProblem Routing { get; }

    /// <summary>Null unless it is from a VRPLIB or Solomon file.</summary>
    internal VrplibForm? Vrplib { get; init; }

    /// <summary>How long its file took to read. It is not stored.</summary>
    internal TimeSpan LoadingTime { get; init; }

    /// <summary>Whether it is the <see cref="Rest"/> of another fleet.</summary>
    private bool IsRest { get; init; }

    /// <inheritdoc/>
    public override string? FindFault(ISolution solution) => solution switch
    {
        FleetSolution { IsUntimed: true } order => UntimedRoutes.FindFault(this, order)?.ToString(),
        FleetSolution routes => FleetReplay.FindFault(this, routes)?.ToString(),
        _ => "it is no solution of a fleet",
    };

    /// <inheritdoc/>
    public override IEnumerable<string> ListViolations(ISolution solution) =>
        FleetReplay.FindViolations(this, Timed(solution)).Select(violation => violation.ToString());

    /// <inheritdoc/>
    public override IEnumerable<string> Explain(ISolution solution) => FleetExplanation.Lines(this, Timed(solution));

    /// <inheritdoc/>
    public override ISolution Restate(ISolution solution) => FleetReplay.Restate(this, Timed(solution));

    /// <inheritdoc/>
    public override bool IsOutdated(ISolution solution) =>
        solution is FleetSolution { IsUntimed: false } routes && FleetReplay.IsOutdated(this, routes);

    /// <inheritdoc/>
    public override byte[] Pack() =>
        IsRest ? throw new InvalidOperationException("The rest of a day is never stored.") : PackedFleet.Pack(this);

    /// <summary>
    /// Other vehicles and tasks on its roads. Copying or hashing the tables would take longer than a short search. So
    /// it shares them, has a random hash, and cannot be stored.
    /// </summary>
    internal Fleet Rest(Vehicle[] vehicles, FleetJob[] jobs, IReadOnlyList<Shipment> shipments, long changeCost)
    {
        TravelTable[] tables = [.. vehicles.DistinctBy(vehicle => vehicle.Profile).Select(Routing.TableOf)];
        return new(vehicles, jobs, shipments, tables, Objective, changeCost) { IsRest = true };
    }

    internal override byte[] Pack(ISolution solution) => PackedFleetSolution.Pack(
        solution is FleetSolution { IsUntimed: false } routes ? routes : (FleetSolution)Restate(solution));

    internal override Engine CreateEngine() => new FleetEngine(this);

    private protected override byte[] ComputeHash() =>
        IsRest ? RandomNumberGenerator.GetBytes(SHA256.HashSizeInBytes) : PackedFleet.Hash(this);

    private FleetSolution Timed(ISolution solution) => UntimedRoutes.Timed(this, (FleetSolution)solution);
}
