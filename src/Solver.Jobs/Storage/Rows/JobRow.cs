namespace Solver.Jobs.Storage.Rows;

/// <summary>A set of inputs with one deadline. Every moment in the store is UTC.</summary>
internal sealed class JobRow
{
    public Guid Id { get; init; }

    /// <summary>Change it through <see cref="SolverDb.Enter"/>.</summary>
    public JobState State { get; set; }

    /// <summary>How many <see cref="JobStateRow"/>s it has.</summary>
    public int StateChanges { get; set; }

    public DateTime CreatedAt { get; init; }

    public DateTime Deadline { get; set; }

    /// <summary>Set exactly while the job is finished or cancelled. No tour is stored meanwhile.</summary>
    public DateTime? EndedAt { get; set; }

    public string? IdempotencyKey { get; init; }

    /// <summary>The request that may add inputs, while there is one.</summary>
    public Guid? UploadId { get; set; }

    /// <summary>When that request last showed that its process lives.</summary>
    public DateTime UploadSeenAt { get; set; }

    /// <summary>Why the upload stopped short, if it did.</summary>
    public string? UploadError { get; set; }

    /// <summary>The submitting request's W3C trace context, the parent of every pass.</summary>
    public string? TraceParent { get; init; }

    public List<InputRow> Inputs { get; } = [];
}
