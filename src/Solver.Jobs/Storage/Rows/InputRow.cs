namespace Solver.Jobs.Storage.Rows;

/// <summary>One file of a job. Times are seconds.</summary>
internal sealed class InputRow
{
    public long Id { get; init; }

    public Guid JobId { get; init; }

    public JobRow Job { get; init; } = null!;

    /// <summary>Its place in the job, from 1.</summary>
    public int Number { get; init; }

    public required string Name { get; init; }

    public required string OutputName { get; init; }

    /// <summary>Whether the file arrived whole, legal or not.</summary>
    public bool Received { get; set; }

    public string? CityHash { get; set; }

    public int? Rows { get; set; }

    public int? Columns { get; set; }

    public int? Customers { get; set; }

    /// <summary>Why it gets no more passes: it is illegal, arrived in part, or kept failing.</summary>
    public string? Error { get; set; }

    public long? ErrorLine { get; set; }

    public long? FirstTime { get; set; }

    public long? BestTime { get; set; }

    public long? LowerBound { get; set; }

    /// <summary>What its passes learnt, in the versioned form of <see cref="Core.Passes.LearntState"/>.</summary>
    public byte[]? Learnt { get; set; }

    /// <summary>The learnt state's promise, kept beside it so that the scheduler need not read the state.</summary>
    public double Promise { get; set; } = 1;

    public int Passes { get; set; }

    public double SpentSeconds { get; set; }

    public long Work { get; set; }

    /// <summary>Passes that failed on healthy workers since the last one that succeeded.</summary>
    public int Failures { get; set; }

    /// <summary>
    /// How often since then its passes failed or were lost, whoever was to blame. Those of one outage count once.
    /// </summary>
    public int Setbacks { get; set; }

    /// <summary>When the last of those was.</summary>
    public DateTime? SetbackAt { get; set; }

    /// <summary>The workers on which a pass failed since then.</summary>
    public Guid[]? FailedWorkers { get; set; }

    /// <summary>The worker that ran its last pass, and so probably still holds its workspace.</summary>
    public Guid? LastWorkerId { get; set; }

    /// <summary>The secret in its read-only link, while it is shared.</summary>
    public string? ShareToken { get; set; }

    /// <summary>The size of its city; 0 without one.</summary>
    public long Crossings => (long)(Rows ?? 0) * (Columns ?? 0);

    /// <summary>Wipes the record of its failures and setbacks.</summary>
    public void Acquit() => (Failures, Setbacks, SetbackAt, FailedWorkers) = (0, 0, null, null);
}
