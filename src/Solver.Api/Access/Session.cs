namespace Solver.Api.Contracts;

/// <summary>Whether a caller may use the API.</summary>
/// <param name="KeyRequired">Whether the server has an API key.</param>
/// <param name="SignedIn">Whether this request would be let in.</param>
public sealed record Session(bool KeyRequired, bool SignedIn)
{
    /// <summary>The name of the caller's key; null for the main key.</summary>
    public string? KeyName { get; init; }

    /// <summary>Whether the caller may only look, and change nothing.</summary>
    public bool IsReadOnly { get; init; }
}

/// <summary>A browser's request to sign in.</summary>
/// <param name="Key">The main API key, or a named one.</param>
public sealed record SignIn(string Key);
