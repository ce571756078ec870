namespace Solver.Jobs.Storage.Rows;

/// <summary>A named API key. Its secret is not stored.</summary>
internal sealed class KeyRow
{
    public Guid Id { get; init; }

    public required string Name { get; init; }

    /// <summary>The SHA-256 of the secret, which is random and long, and so needs no slow hash.</summary>
    public required string Hash { get; init; }

    public bool IsReadOnly { get; init; }

    public DateTime CreatedAt { get; init; }
}
