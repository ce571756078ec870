namespace Solver.Jobs.Storage.Rows;

/// <summary>A round that waits for a re-plan. All its reports since the last one share this row.</summary>
internal sealed class ReplanRow
{
    public long InputId { get; init; }

    /// <summary>The number of the first event that no re-plan has seen.</summary>
    public int FirstEvent { get; init; }

    /// <summary>From when a process may take it: at once, or when the claim of a dead one has run out.</summary>
    public DateTime DueAt { get; init; }
}
