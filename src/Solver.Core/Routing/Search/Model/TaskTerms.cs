namespace Solver.Core.Routing.Search.Model;

/// <summary>
/// What holds for a task whichever vehicle serves it, apart from its place, its windows and its load.
/// </summary>
internal readonly record struct TaskTerms
{
    /// <summary>In place of a vehicle or a task, where there is none.</summary>
    public const int None = -1;

    /// <summary>The other task of its shipment, which follows a pickup in the list; or <see cref="None"/>.</summary>
    public required int Partner { get; init; }

    /// <summary>Whether it is a shipment's delivery, which is only ever inserted together with its pickup.</summary>
    public required bool FollowsPickup { get; init; }

    /// <summary>
    /// What serving it is worth: 1, and for each point of priority more than all tasks without one. A pickup carries
    /// the worth of its delivery too.
    /// </summary>
    public required long Worth { get; init; }

    /// <summary>The vehicle whose steps name it, or <see cref="None"/>.</summary>
    public required int PlannedVehicle { get; init; }

    public required bool IsLocked { get; init; }

    /// <summary>Numbers its set of skills among those of all tasks.</summary>
    public required int SkillSet { get; init; }

    /// <summary>The fewest seconds of setup and service that it adds to any route.</summary>
    public required int LeastWork { get; init; }
}
