namespace Solver.Jobs;

/// <summary>Where a job stands.</summary>
public enum JobState
{
    /// <summary>No worker has taken up any of its inputs yet.</summary>
    Queued,

    /// <summary>Its tours are being improved.</summary>
    Running,

    /// <summary>Its deadline passed, or no input can improve.</summary>
    Finished,

    /// <summary>It was stopped, and keeps its tours.</summary>
    Cancelled,
}
