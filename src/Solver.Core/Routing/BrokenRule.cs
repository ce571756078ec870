using Solver.Core.Messages;

namespace Solver.Core.Routing;

/// <summary>What makes a round or a fleet illegal, or a solution of one.</summary>
/// <param name="Path">Where in the file's JSON, such as <c>jobs[3].id</c>.</param>
/// <param name="Cause">What is wrong, and what is allowed.</param>
internal sealed record BrokenRule(string Path, Message Cause)
{
    /// <summary>The cause after its path.</summary>
    public Message Message => Cause.At(Path);

    public override string ToString() => Message.Text;
}
