namespace Solver.Jobs.Storage.Rows;

/// <summary>A browser's session that was signed out, and whose cookie is void.</summary>
internal sealed class EndedSessionRow
{
    /// <summary>The cookie's SHA-256, in hexadecimal.</summary>
    public required string Hash { get; init; }

    /// <summary>When the cookie would have ended by itself.</summary>
    public DateTime ExpiresAt { get; init; }
}
