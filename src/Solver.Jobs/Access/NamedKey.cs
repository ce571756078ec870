namespace Solver.Jobs.Access;

/// <summary>An API key that the operator has made for one program or person.</summary>
/// <param name="Id">A later key of the same name has another.</param>
/// <param name="Name">Says whose it is.</param>
/// <param name="IsReadOnly">Whether it may only look, and change nothing.</param>
/// <param name="CreatedAt">When it was made.</param>
public sealed record NamedKey(Guid Id, string Name, bool IsReadOnly, DateTime CreatedAt);

/// <summary>The named keys, as every process sees them. A revoked key is not found.</summary>
public interface INamedKeys
{
    Task<NamedKey?> FindAsync(string secret, CancellationToken cancellation);

    Task<NamedKey?> FindAsync(Guid id, CancellationToken cancellation);
}
