namespace Solver.Core.Rounds;

/// <summary>
/// The travel times from some moment until the next period's. The first period also holds before its moment.
/// </summary>
/// <param name="From">When it begins.</param>
/// <param name="Durations">Seconds by place left and place reached, or <see cref="NoWay"/> in every period.</param>
public sealed record TrafficPeriod(long From, int[,] Durations)
{
    /// <summary>The duration of a leg that cannot be driven.</summary>
    public const int NoWay = -1;
}
