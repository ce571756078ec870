using Solver.Core.Problems;

namespace Solver.Core.Rounds;

/// <summary>A route and the times that it claims. <see cref="Round.FindFault"/> says whether the claims hold.</summary>
/// <param name="vehicleId">The courier's id.</param>
/// <param name="steps">
/// The start, the jobs and the end; none if the courier serves no job, and so stays where it is.
/// </param>
/// <param name="unassigned">The other jobs.</param>
public sealed class RoundSolution(
    ulong vehicleId, IReadOnlyList<RoundStep> steps, IReadOnlyList<UnassignedJob> unassigned) : ISolution
{
    /// <summary>The courier's id.</summary>
    public ulong VehicleId { get; } = vehicleId;

    /// <summary>The courier's description.</summary>
    public string? Description { get; init; }

    /// <summary>The start, the jobs and the end; none if the courier serves no job.</summary>
    public IReadOnlyList<RoundStep> Steps { get; } = steps;

    /// <summary>The jobs that it leaves out.</summary>
    public IReadOnlyList<UnassignedJob> Unassigned { get; } = unassigned;

    /// <summary>
    /// See <see cref="RoundReplay.LatestDeparture"/>. Null without a route, or in a solution that does not say.
    /// </summary>
    public long? LatestDeparture { get; init; }

    /// <summary>The seconds from the first step's arrival to the last's.</summary>
    public long Time => Steps.Count == 0 ? 0 : Steps[^1].Arrival - Steps[0].Arrival;

    /// <summary>The seconds on the road: <see cref="Time"/> without waiting and service.</summary>
    public long Driving => Time - Steps.Sum(step => step.Waiting + step.Service);

    /// <inheritdoc/>
    /// <remarks>It states no driving if the solution comes from a file that leaves out waits or services.</remarks>
    public Score Score =>
        new(Unassigned.Count, Time) { Driving = Steps.Any(step => step.ClaimsOnlyArrival) ? null : Driving };
}
