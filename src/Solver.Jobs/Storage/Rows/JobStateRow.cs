namespace Solver.Jobs.Storage.Rows;

/// <summary>A state that a job entered. It lets an event stream tell of one that lasted only a moment.</summary>
public sealed class JobStateRow
{
    public Guid JobId { get; internal init; }

    /// <summary>The job's <see cref="JobRow.StateChanges"/> after this one.</summary>
    public int Number { get; internal init; }

    public JobState State { get; internal init; }

    public DateTime EnteredAt { get; internal init; }

    /// <summary>The job's <see cref="JobRow.EndedAt"/> while it was in this state.</summary>
    public DateTime? EndedAt => State is JobState.Finished or JobState.Cancelled ? EnteredAt : null;
}
