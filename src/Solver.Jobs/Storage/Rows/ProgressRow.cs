namespace Solver.Jobs.Storage.Rows;

/// <summary>What a courier has reported of one input's tour.</summary>
public sealed class ProgressRow
{
    public long InputId { get; internal init; }

    /// <summary>Counts its changes from 1, so that one which rests on an older state can be refused.</summary>
    public int Version { get; internal init; }

    /// <summary>JSON, which only the API reads.</summary>
    public required string State { get; init; }

    public DateTime UpdatedAt { get; internal init; }
}
