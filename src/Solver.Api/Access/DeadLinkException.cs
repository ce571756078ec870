namespace Solver.Api.Access;

/// <summary>A link that opens nothing.</summary>
internal sealed class DeadLinkException() : Exception("This link was revoked, or its job was deleted.");
