using System.Diagnostics;

namespace Solver.Roads.Calls;

/// <summary>What is being looked up.</summary>
public enum LookupStage
{
    Addresses,

    /// <summary>The legs of the matrices.</summary>
    Legs,
}

/// <summary>How far a lookup has come.</summary>
/// <param name="Stage">What it counts.</param>
/// <param name="Done">How many are known.</param>
/// <param name="Total">How many are needed.</param>
public sealed record LookupProgress(LookupStage Stage, long Done, long Total);

/// <summary>One caller's run of requests. All that comes is kept, so a run that pauses can be begun again.</summary>
public sealed class Lookup(CancellationToken cancellation)
{
    private long? _began;

    public CancellationToken Cancellation => cancellation;

    /// <summary>It begins no request after this, except its first. Null is no limit.</summary>
    public TimeSpan? Patience { get; init; }

    /// <summary>Is called before each request.</summary>
    public Action<LookupProgress>? Report { get; init; }

    /// <summary>Where it has paused; null if it has not.</summary>
    public LookupProgress? PausedAt { get; private set; }

    /// <summary>To be asked before each request.</summary>
    internal bool MayGoOn(LookupProgress progress)
    {
        cancellation.ThrowIfCancellationRequested();
        if (_began is { } began && Stopwatch.GetElapsedTime(began) >= Patience)
        {
            PausedAt = progress;
            return false;
        }

        _began ??= Stopwatch.GetTimestamp();
        Report?.Invoke(progress);
        return true;
    }
}
