namespace Solver.Api.Web.Sources;

/// <summary>A link that opens nothing.</summary>
internal sealed class DeadLinkException() : Exception("This link was revoked, or its job was deleted.");
