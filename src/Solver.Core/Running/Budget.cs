using System.Diagnostics;

namespace Solver.Core.Running;

/// <summary>What a pass may spend, and what it has spent.</summary>
/// <remarks>
/// Time and cancellation stop a pass anywhere, through <see cref="ThrowIfOutOfTime"/>. A work limit is only looked at
/// between steps, whose work does not depend on threads or caches; that is what makes a run on effort repeatable.
/// </remarks>
internal sealed class Budget(TimeSpan time, long? workLimit, CancellationToken cancellation)
{
    private readonly long _started = Stopwatch.GetTimestamp();
    private long _work;
    private long _legs;

    public static Budget Unlimited => new(TimeSpan.MaxValue, null, CancellationToken.None);

    /// <summary>Units of search done. One is about the cost of expanding one partial tour.</summary>
    public long Work => Volatile.Read(ref _work);

    /// <summary>Legs worked out by any kernel, not counting those found in a cache.</summary>
    public long Legs => Volatile.Read(ref _legs);

    public long? WorkLimit => workLimit;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_started);

    public TimeSpan TimeLeft => time - Elapsed;

    public bool IsSpent => Work >= workLimit || IsOutOfTime;

    private bool IsOutOfTime => cancellation.IsCancellationRequested || Elapsed >= time;

    public void AddWork(long units) => Interlocked.Add(ref _work, units);

    public void AddLegs(long legs) => Interlocked.Add(ref _legs, legs);

    public void ThrowIfOutOfTime()
    {
        if (IsOutOfTime)
        {
            throw new OperationCanceledException();
        }
    }
}
