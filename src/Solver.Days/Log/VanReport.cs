using Solver.Days.Model;

namespace Solver.Days.Log;

/// <summary>One thing that a driver tells. Each field beyond the first two names the kinds that have it.</summary>
/// <param name="Id">Chosen by the phone. A report that comes again counts once.</param>
/// <param name="Kind">What it tells.</param>
public sealed record VanReport(Guid Id, VanReportKind Kind)
{
    /// <summary>When it happened. Without it, or if it lies ahead, when the server gets it.</summary>
    public DateTimeOffset? At { get; init; }

    /// <summary>Done and failed: the stop.</summary>
    public StopKey? Stop { get; init; }

    /// <summary>Failed: why.</summary>
    public FailureReason? Reason { get; init; }

    /// <summary>Done and failed: what the driver leaves on record.</summary>
    public Proof? Proof { get; init; }

    /// <summary>Left: the ids of the orders that were loaded. Without it, those that the plan now has.</summary>
    public IReadOnlyList<int>? Loaded { get; init; }

    /// <summary>Delayed: by how many minutes.</summary>
    public int? Minutes { get; init; }

    /// <summary>Seen: the version of the day that the phone showed.</summary>
    public int? Version { get; init; }

    /// <summary>Undo: the id of the report that is taken back.</summary>
    public Guid? Of { get; init; }
}

public enum VanReportKind
{
    /// <summary>The van is loaded, and has left its start.</summary>
    Left,

    /// <summary>A stop is done, and the van drives on.</summary>
    Done,

    /// <summary>A stop could not be done, and the van drives on.</summary>
    Failed,

    /// <summary>The van is held up.</summary>
    Delayed,

    /// <summary>The driver begins the break.</summary>
    Break,

    /// <summary>The van is at its end.</summary>
    Back,

    /// <summary>The driver has seen the changes to the route.</summary>
    Seen,

    /// <summary>An earlier report was a mistake.</summary>
    Undo,
}

public enum FailureReason
{
    NobodyThere,
    Refused,
    WrongAddress,
    NoAccess,
    Damaged,
    GoodsMissing,
    OutOfTime,
    Other,
}

/// <summary>What a driver leaves on record at a stop.</summary>
/// <param name="Name">Who took or gave the goods.</param>
/// <param name="Note">Anything else.</param>
/// <param name="Photo">The id of a picture, which the phone chooses. The picture follows the report.</param>
/// <param name="Signature">Likewise.</param>
public sealed record Proof(string? Name = null, string? Note = null, Guid? Photo = null, Guid? Signature = null)
{
    public IEnumerable<Guid> Pictures() => new[] { Photo, Signature }.OfType<Guid>();
}
