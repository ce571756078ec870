namespace Solver.Jobs.Storage.Rows;

/// <summary>One run of a worker process.</summary>
internal sealed class WorkerRow
{
    public Guid Id { get; init; }

    /// <summary>Its machine and process, for people to read.</summary>
    public required string Name { get; init; }

    public int Threads { get; init; }

    public long MemoryBytes { get; init; }

    /// <summary>Whether a message would reach it, and it would take up the pass.</summary>
    public bool Listening { get; set; }

    /// <summary>Its last heartbeat, on the database's clock.</summary>
    public DateTime SeenAt { get; set; }
}
