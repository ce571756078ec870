using Solver.Core.Messages;

namespace Solver.Dispatch.State;

/// <summary>A stop that was never in the courier's plan.</summary>
/// <param name="Stop">Its place in the input, from 0.</param>
/// <param name="ReasonMessage">Why; null if it only gave way to others.</param>
public sealed record UnservedStop(int Stop, Message? ReasonMessage)
{
    /// <summary>Why, in English.</summary>
    public string? Reason => ReasonMessage?.Text;
}
