using System.Diagnostics;

namespace Solver.Core.Running;

/// <summary>What a pass may spend, and what it has spent.</summary>
/// <remarks>
/// Time and cancellation stop a pass anywhere, through <see cref="ThrowIfOutOfTime"/>. A work limit is only looked at
/// between steps, whose work does not depend on threads or caches; that is what makes a run on effort repeatable.
/// </remarks>
internal sealed class Budget(TimeSpan time, long? workLimit, CancellationToken cancellation)
{
    /// <summary>Roughly what one core does.</summary>
    public const double WorkPerSecond = 3e6;

    /// <summary>Users limit work in units of effort, each about a millisecond of one core.</summary>
    public const long WorkPerEffort = (long)(WorkPerSecond / 1000);

    private long _began = Stopwatch.GetTimestamp();
    private Budget? _whole;
    private volatile bool _isEnded;
    private long _work;
    private long _legs;

    public static Budget Unlimited => new(TimeSpan.MaxValue, null, CancellationToken.None);

    /// <summary>Units of search done. One is about the cost of expanding one partial tour.</summary>
    public long Work => Volatile.Read(ref _work);

    /// <summary>Legs worked out by any kernel, not counting those found in a cache.</summary>
    public long Legs => Volatile.Read(ref _legs);

    /// <summary>Whether the limit is one of work, so that no decision may look at the clock.</summary>
    public bool IsRepeatable => workLimit is not null;

    /// <summary>Seconds spent: by the clock, or what the work is worth if the run is repeatable.</summary>
    public double Spent => IsRepeatable ? Work / WorkPerSecond : Elapsed.TotalSeconds;

    /// <summary>Seconds left, in the sense of <see cref="Spent"/>.</summary>
    public double Left => (workLimit / WorkPerSecond ?? time.TotalSeconds) - Spent;

    public bool IsSpent => Work >= workLimit || IsOutOfTime;

    public bool IsOutOfTime => (_whole ?? this)._isEnded || cancellation.IsCancellationRequested || Elapsed >= time;

    /// <summary>The most memory for each of a workspace's caches, in bytes.</summary>
    public long CacheBytes { get; init; } = long.MaxValue;

    /// <summary>What may be allocated between two collections, in bytes.</summary>
    public long GarbageBytes { get; init; } = long.MaxValue;

    private TimeSpan Elapsed => Stopwatch.GetElapsedTime(_began);

    /// <summary>One thread's part: it ends with this budget and adds to it, but also counts its own work.</summary>
    public Budget Part() => new(time, workLimit, cancellation)
    {
        _began = _began,
        _whole = this,
        CacheBytes = CacheBytes,
        GarbageBytes = GarbageBytes,
    };

    /// <summary>Stops every part, as if the time were up.</summary>
    public void End() => _isEnded = true;

    public void AddWork(long units)
    {
        Interlocked.Add(ref _work, units);
        _whole?.AddWork(units);
    }

    public void AddLegs(long legs) => Interlocked.Add(ref (_whole ?? this)._legs, legs);

    /// <summary>To be called wherever large arrays may have died.</summary>
    public void CollectGarbageIfDue() => Garbage.CollectAfter(GarbageBytes);

    public void ThrowIfOutOfTime()
    {
        if (IsOutOfTime)
        {
            throw new OperationCanceledException();
        }
    }
}
