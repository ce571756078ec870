using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Fleets;

/// <summary>A task that a <see cref="FleetSolution"/> leaves out.</summary>
/// <param name="Task">The task.</param>
public sealed record UnassignedTask(TaskKey Task)
{
    /// <summary>Where it is.</summary>
    public Place? Place { get; init; }

    /// <summary>The task's description.</summary>
    public string? Description { get; init; }

    /// <summary>Why it is left out. Null only in a solution from elsewhere that does not say.</summary>
    public string? Reason { get; init; }
}
