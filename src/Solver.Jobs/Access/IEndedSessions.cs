namespace Solver.Jobs.Access;

/// <summary>The sessions that were signed out, as every process sees them. A cookie's hash names each.</summary>
public interface IEndedSessions
{
    Task<bool> ContainsAsync(string hash, CancellationToken cancellation);

    /// <summary>Keeps a session at least until its cookie has expired. A repeat does nothing.</summary>
    Task AddAsync(string hash, DateTime expiresAt, CancellationToken cancellation);
}
