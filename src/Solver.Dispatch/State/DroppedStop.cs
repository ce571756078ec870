using Solver.Core.Messages;

namespace Solver.Dispatch.State;

/// <summary>A stop that the courier set out with, and that no longer fits. It is driven to after the others.</summary>
/// <param name="Stop">Its place in the input, from 0.</param>
/// <param name="ReasonMessage">Why it does not fit.</param>
/// <param name="Arrival">When the courier gets there all the same; null if it cannot.</param>
/// <param name="Waiting">The seconds until its window opens.</param>
public sealed record DroppedStop(int Stop, Message ReasonMessage, long? Arrival, long Waiting)
{
    /// <summary>Why it does not fit, in English.</summary>
    public string Reason => ReasonMessage.Text;
}
