namespace Solver.Core.Rounds;

/// <summary>A job that a solution leaves out.</summary>
/// <param name="Id">The job's id.</param>
public sealed record UnassignedJob(ulong Id)
{
    /// <summary>Where it is.</summary>
    public Place? Place { get; init; }

    /// <summary>The job's description.</summary>
    public string? Description { get; init; }

    /// <summary>Why it is left out. Null only in a solution from elsewhere that does not say.</summary>
    public string? Reason { get; init; }
}
