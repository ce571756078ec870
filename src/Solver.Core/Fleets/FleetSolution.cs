using Solver.Core.Problems;
using Solver.Core.Routing;

namespace Solver.Core.Fleets;

/// <summary>Routes and what they claim. <see cref="Fleet.FindFault"/> says whether the claims hold.</summary>
/// <param name="Routes">Of the vehicles that serve a task, in the fleet's order.</param>
/// <param name="Unassigned">The tasks that it leaves out.</param>
public sealed record FleetSolution(IReadOnlyList<FleetRoute> Routes, IReadOnlyList<UnassignedTask> Unassigned)
    : ISolution
{
    /// <summary>That of its fleet.</summary>
    public Objective Objective { get; init; }

    /// <summary>The earliest moment at which any vehicle of its fleet may leave.</summary>
    public long Dawn { get; init; }

    /// <summary>
    /// The price of the tasks that it has moved to another vehicle: <see cref="Fleet.ChangeCost"/> for each. It counts
    /// in the <see cref="Score"/>, but is no part of the <see cref="Cost"/>.
    /// </summary>
    public long CostOfChanges { get; init; }

    /// <summary>How long it took to find.</summary>
    public ComputingTimes ComputingTimes { get; init; }

    /// <summary>Of all routes.</summary>
    public long Cost => Routes.Sum(route => route.Cost);

    /// <summary>Of all tasks that are served.</summary>
    public long Priority => Routes.Sum(route => route.Priority);

    /// <summary>When the last vehicle is back; <see cref="Dawn"/> if none leaves.</summary>
    public long LastReturn => Routes.Select(route => route.Steps[^1].Arrival).DefaultIfEmpty(Dawn).Max();

    /// <summary>
    /// What its objective makes least: the cost with that of the changes, or the seconds from dawn to the last return.
    /// </summary>
    public long Time => Objective == Objective.Cost ? Cost + CostOfChanges : LastReturn - Dawn;

    /// <inheritdoc/>
    public bool TimeIsCost => Objective == Objective.Cost;

    /// <inheritdoc/>
    public Score Score => new(Unassigned.Count, Time)
    {
        SortKey = Score.SortKeyOf(-Priority, Unassigned.Count, Time, Cost + CostOfChanges),
    };

    /// <summary>That of its fleet.</summary>
    internal VrplibForm? Vrplib { get; init; }

    /// <summary>Whether it holds only orders and a cost, as a file in VRPLIB's format does.</summary>
    internal bool IsUntimed { get; init; }
}
