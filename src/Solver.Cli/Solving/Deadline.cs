using System.Diagnostics;

namespace Solver.Cli.Solving;

/// <summary>When a run must be over, counted from the start of the process.</summary>
/// <param name="limit">The time for everything, or null for no limit.</param>
/// <param name="age">How much of it has already passed.</param>
internal sealed class Deadline(TimeSpan? limit, TimeSpan age)
{
    /// <summary>For passes to notice the end, for the last files and the report, and for the process to exit.</summary>
    private static readonly TimeSpan LeastMargin = TimeSpan.FromMilliseconds(200);

    private static readonly TimeSpan MostMargin = TimeSpan.FromSeconds(2);

    private readonly long _started = Stopwatch.GetTimestamp();

    public TimeSpan Elapsed => age + Stopwatch.GetElapsedTime(_started);

    public TimeSpan? Left => limit - Elapsed;

    /// <summary>What the search may take from now on.</summary>
    public TimeSpan SearchTime => limit is { } time ? time - Elapsed - Margin(time) : TimeSpan.FromDays(3650);

    /// <summary>A long run can afford more against a busy machine; a very short one keeps most of its time.</summary>
    private static TimeSpan Margin(TimeSpan time) => new[] { time / 4, LeastMargin + (time / 100), MostMargin }.Min();
}
