namespace Solver.Api.Contracts;

/// <summary>Inputs by their content: those that a client asks about, or those of them that the server holds.</summary>
/// <param name="Hashes">The SHA-256 of each one's stored form, in lower-case hexadecimal.</param>
public sealed record HeldInputs(IReadOnlyList<string> Hashes);
