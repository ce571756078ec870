namespace Solver.Core.Fleets.Replanning;

/// <summary>How a fleet's day stands at one moment.</summary>
/// <param name="Fleet">The whole day's problem.</param>
/// <param name="Plan">
/// The solution that is being driven, or the last that <see cref="FleetReplanner"/> gave. It tells whose goods a
/// vehicle that is under way has aboard.
/// </param>
/// <param name="Now">The moment, on the fleet's clock.</param>
public sealed record DayUnderWay(Fleet Fleet, FleetSolution Plan, long Now)
{
    /// <summary>At most one for each vehicle. One that is not here has not left yet.</summary>
    public IReadOnlyList<VehicleProgress> Progress { get; init; } = [];

    /// <summary>What moving a task to another vehicle must save to be worth it; null for the fleet's own.</summary>
    public long? ChangeCost { get; init; }
}
