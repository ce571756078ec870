namespace Solver.Jobs.Storage.Rows;

/// <summary>What release 1.1 kept of a courier's reports. It is only read, as the start of its log.</summary>
public sealed class ProgressRow
{
    public long InputId { get; internal init; }

    /// <summary>Counts its changes from 1.</summary>
    public int Version { get; internal init; }

    /// <summary>JSON, which only Solver.Dispatch reads.</summary>
    public required string State { get; init; }

    public DateTime UpdatedAt { get; internal init; }
}
