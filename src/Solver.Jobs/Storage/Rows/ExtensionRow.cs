namespace Solver.Jobs.Storage.Rows;

/// <summary>A request for more time that was granted, so that a repeat of it grants nothing.</summary>
internal sealed class ExtensionRow
{
    public Guid JobId { get; init; }

    public required string IdempotencyKey { get; init; }
}
