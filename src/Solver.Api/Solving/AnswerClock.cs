using System.Diagnostics;

namespace Solver.Api.Solving;

/// <summary>Counts down from the start of a request to its answer.</summary>
internal sealed class AnswerClock
{
    private readonly long _startedAt = Stopwatch.GetTimestamp();

    /// <summary>All that the request allows. It may be known only once its body is read.</summary>
    public TimeSpan? Allowed { get; set; }

    /// <summary>Never negative.</summary>
    public TimeSpan Left()
    {
        var left = Allowed!.Value - Stopwatch.GetElapsedTime(_startedAt);
        return left > TimeSpan.Zero ? left : TimeSpan.Zero;
    }
}
