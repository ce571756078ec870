using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Replanning;

/// <summary>How far one vehicle has come. It is under way once it has left, or has done a task.</summary>
/// <param name="VehicleId">The vehicle.</param>
public sealed record VehicleProgress(ulong VehicleId)
{
    /// <summary>When it left its start. If it has done a task, null stands for the time in the plan.</summary>
    public long? LeftAt { get; init; }

    /// <summary>The tasks that it has served, in their order, with the one that it is busy with.</summary>
    public IReadOnlyList<TaskKey> Done { get; init; } = [];

    /// <summary>
    /// The jobs whose goods it took along when it left; null for those of its route in the plan. It must be given once
    /// a plan has left one of them out.
    /// </summary>
    public IReadOnlyList<TaskKey>? Loaded { get; init; }

    /// <summary>The ids of the breaks that it has taken.</summary>
    public IReadOnlyList<ulong> BreaksTaken { get; init; } = [];

    /// <summary>Where it drives on from; null for its last task that is done, or else its start.</summary>
    public Place? Place { get; init; }

    /// <summary>When it can drive on from there; null for now.</summary>
    public long? FreeAt { get; init; }

    /// <summary>The seconds that it has driven; null to reckon them from its tasks.</summary>
    public long? Driving { get; init; }

    /// <summary>The metres that it has driven; null likewise.</summary>
    public long? Distance { get; init; }

    /// <summary>Whether it serves nothing more. What it has aboard is then not delivered.</summary>
    public bool IsOutOfService { get; init; }

    /// <summary>
    /// The tasks of its route in the plan that must stay with it, in the plan's order. One task of a shipment locks
    /// both.
    /// </summary>
    public IReadOnlyList<TaskKey> Locked { get; init; } = [];
}
