using Solver.Core.Problems;

namespace Solver.Core.Cities;

/// <summary>A walk and the time that it claims. <see cref="Replay.FindFault"/> says whether the claim holds.</summary>
/// <param name="time">The second at which the robot arrives at the last crossing.</param>
/// <param name="crossings">Every crossing passed, the first and last included.</param>
public sealed class Tour(long time, IReadOnlyList<Crossing> crossings) : ISolution
{
    /// <summary>The second at which the robot arrives at the last crossing.</summary>
    public long Time { get; } = time;

    /// <summary>Every crossing passed, the first and last included.</summary>
    public IReadOnlyList<Crossing> Crossings { get; } = crossings;

    /// <inheritdoc/>
    public bool ReplacesStopgap { get; init; }
}
