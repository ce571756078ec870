using Solver.Core.Problems;

namespace Solver.Jobs.Storage.Rows;

/// <summary>
/// A pass that is queued or running. It is written before its message is sent, and deleted when it ends.
/// </summary>
public sealed class PassRow
{
    public Guid Id { get; internal init; }

    public Guid JobId { get; internal init; }

    public long InputId { get; internal init; }

    public InputRow Input { get; internal init; } = null!;

    public Guid WorkerId { get; internal init; }

    /// <summary>As granted, less those that its worker has given back.</summary>
    public int Threads { get; internal init; }

    /// <summary>Its place among the passes that search its input side by side, from 0.</summary>
    public int ShareIndex { get; internal init; }

    /// <summary>How many such places there were when it was planned; 0 if version 1.0 planned it.</summary>
    public int ShareCount { get; internal set; }

    public WorkShare Share => ShareCount > 0 ? new(ShareIndex, ShareCount) : WorkShare.Whole;

    public long MemoryBytes { get; internal init; }

    /// <summary>The time granted to its search.</summary>
    public double Seconds { get; internal init; }

    /// <summary>See <see cref="Core.Passes.PassPlan.Outlook"/>; null if an earlier release planned it.</summary>
    public double? OutlookSeconds { get; internal init; }

    public DateTime QueuedAt { get; internal init; }

    /// <summary>When its message was last sent.</summary>
    public DateTime SentAt { get; internal set; }

    public DateTime? StartedAt { get; internal set; }

    /// <summary>The scheduler wants its threads for something that cannot wait.</summary>
    public bool StopRequested { get; internal set; }

    /// <summary>
    /// Its outlook as it begins to search, which queueing and loading may have shortened. If none was planned, all the
    /// time that its job has left is the best guess.
    /// </summary>
    public TimeSpan OutlookWith(TimeSpan jobTimeLeft)
    {
        var seconds = Math.Min(OutlookSeconds ?? double.MaxValue, jobTimeLeft.TotalSeconds);
        return TimeSpan.FromSeconds(Math.Max(0, seconds));
    }
}
