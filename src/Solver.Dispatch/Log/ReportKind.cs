namespace Solver.Dispatch.Log;

/// <summary>What a report says.</summary>
public enum ReportKind
{
    /// <summary>The stop is served, and the courier leaves it at that time.</summary>
    Delivered,

    /// <summary>The same, but it could not deliver.</summary>
    Failed,

    /// <summary>Takes back the stop's ticks up to then.</summary>
    Reopened,

    /// <summary>It leaves that stop, or without one the start, at that time.</summary>
    Late,

    /// <summary>Takes back the reports that it names, or else all up to then.</summary>
    Restarted,

    /// <summary>In a city: the tour's second 0 is at that time.</summary>
    Starts,

    /// <summary>In a city: it expects to be back at that time.</summary>
    Returns,

    /// <summary>Takes back the reports that it names. It cannot be taken back itself.</summary>
    Undone,
}
