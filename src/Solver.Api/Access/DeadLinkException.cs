using Solver.Core.Messages;

namespace Solver.Api.Access;

/// <summary>A link that opens nothing.</summary>
internal sealed class DeadLinkException : Exception
{
    private static readonly Message Why = new("link.dead", "This link was revoked, or its job was deleted.");

    public DeadLinkException()
        : base(Why.Text)
    {
        Why.AttachTo(this);
    }
}
