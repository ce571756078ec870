namespace Solver.Api.Contracts;

/// <summary>Whether a caller may use the API.</summary>
/// <param name="KeyRequired">Whether the server has an API key.</param>
/// <param name="SignedIn">Whether this request would be let in.</param>
public sealed record Session(bool KeyRequired, bool SignedIn);

/// <summary>A browser's request to sign in.</summary>
/// <param name="Key">The API key.</param>
public sealed record SignIn(string Key);
