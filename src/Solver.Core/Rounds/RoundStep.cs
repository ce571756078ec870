namespace Solver.Core.Rounds;

/// <summary>One step of a courier's route.</summary>
/// <param name="Kind">What happens there.</param>
/// <param name="Arrival">When the courier gets there, on the round's clock.</param>
public sealed record RoundStep(StepKind Kind, long Arrival)
{
    /// <summary>The job's id, on a step that is one.</summary>
    public ulong? JobId { get; init; }

    /// <summary>Where it is. An open end lies at the job beside it.</summary>
    public Place? Place { get; init; }

    /// <summary>The job's description.</summary>
    public string? Description { get; init; }

    /// <summary>The seconds until the job's window opens.</summary>
    public long Waiting { get; init; }

    /// <summary>The seconds of service.</summary>
    public long Service { get; init; }

    /// <summary>When the courier drives on.</summary>
    public long Departure => Arrival + Waiting + Service;

    /// <summary>
    /// It comes from a file that leaves out the wait or the service, so only its arrival can be checked.
    /// </summary>
    internal bool ClaimsOnlyArrival { get; init; }
}
