namespace Solver.Jobs.Storage.Rows;

/// <summary>One event of an input's log. It is never changed, and goes only with its job.</summary>
internal sealed class EventRow
{
    public long InputId { get; init; }

    /// <summary>Its place in the order of arrival, from 1 and without gaps.</summary>
    public int Number { get; init; }

    /// <summary>JSON, which only Solver.Dispatch reads.</summary>
    public required string Body { get; init; }

    public DateTime RecordedAt { get; init; }
}
