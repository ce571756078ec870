namespace Solver.Jobs.Storage.Rows;

/// <summary>
/// A pass that is queued or running. It is written before its message is sent, and deleted when it ends.
/// </summary>
internal sealed class PassRow
{
    public Guid Id { get; init; }

    public Guid JobId { get; init; }

    public long InputId { get; init; }

    public InputRow Input { get; init; } = null!;

    public Guid WorkerId { get; init; }

    public int Threads { get; init; }

    public long MemoryBytes { get; init; }

    /// <summary>The time granted to its search.</summary>
    public double Seconds { get; init; }

    public DateTime QueuedAt { get; init; }

    /// <summary>When its message was last sent.</summary>
    public DateTime SentAt { get; set; }

    public DateTime? StartedAt { get; set; }

    /// <summary>The scheduler wants its threads for something that cannot wait.</summary>
    public bool StopRequested { get; set; }
}
