namespace Solver.Core.Passes;

/// <summary>The pass to run next.</summary>
/// <param name="Input">An index into the standings that the policy was given.</param>
/// <param name="Time">The pass's <see cref="PassRequest.Time"/>.</param>
public readonly record struct PassPlan(int Input, TimeSpan Time)
{
    /// <summary>
    /// The wall time for which the input can expect to be searched from now on, this pass included. An engine that
    /// anneals cools over all of it.
    /// </summary>
    public TimeSpan Outlook { get; init; }
}
