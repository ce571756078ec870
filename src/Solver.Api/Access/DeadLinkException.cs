using Solver.Core.Messages;

namespace Solver.Api.Access;

/// <summary>A link that opens nothing.</summary>
internal sealed class DeadLinkException : Exception
{
    public DeadLinkException(Message why)
        : base(why.Text)
    {
        why.AttachTo(this);
    }
}
