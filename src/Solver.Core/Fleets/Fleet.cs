using Solver.Core.Fleets.Checking;
using Solver.Core.Problems;
using Solver.Core.Routing;

namespace Solver.Core.Fleets;

/// <summary>
/// Vehicles that share a day's tasks. Always legal, and never changes. The best solution serves the greatest sum of
/// priorities, then the most tasks, and is then best by the <see cref="Objective"/>.
/// </summary>
public sealed class Fleet : Problem
{
    /// <summary>The name of its kind of problem, in the store and the API.</summary>
    public const string KindName = "fleet";

    /// <summary>Keeps the tables.</summary>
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
    public override ProblemKind Kind => throw new NotImplementedException();

    /// <inheritdoc/>
    public override ProblemSize Size => new(Routing.Tasks.Count);

    internal RoutingProblem Routing { get; }

    /// <summary>How long its file took to read. It is not stored.</summary>
    internal TimeSpan LoadingTime { get; init; }

    /// <inheritdoc/>
    public override string? FindFault(ISolution solution) => solution is FleetSolution routes
        ? FleetReplay.FindFault(this, routes)?.ToString()
        : "it is no solution of a fleet";

    /// <inheritdoc/>
    public override IEnumerable<string> ListViolations(ISolution solution) =>
        FleetReplay.FindViolations(this, (FleetSolution)solution).Select(violation => violation.ToString());

    /// <inheritdoc/>
    public override IEnumerable<string> Explain(ISolution solution) =>
        FleetExplanation.Lines(this, (FleetSolution)solution);

    /// <inheritdoc/>
    public override ISolution Restate(ISolution solution) => FleetReplay.Restate(this, (FleetSolution)solution);

    /// <inheritdoc/>
    public override bool IsOutdated(ISolution solution) => FleetReplay.IsOutdated(this, (FleetSolution)solution);

    /// <inheritdoc/>
    public override byte[] Pack() => throw new NotImplementedException();

    internal override byte[] Pack(ISolution solution) => throw new NotImplementedException();

    internal override Engine CreateEngine() => throw new NotImplementedException();
}
