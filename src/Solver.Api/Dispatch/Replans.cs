using System.Threading.RateLimiting;
using Solver.Api.Common;
using Solver.Core.Messages;
using Solver.Jobs;
using Solver.Jobs.Hosting;

namespace Solver.Api.Dispatch;

/// <summary>
/// Runs every re-plan of an API process, whether a caller waits for it or not, on lanes that together never have more
/// threads than <c>--threads</c>. Those who wait for a lane get it in the order in which they came.
/// </summary>
internal sealed class Replans : IDisposable
{
    private const int MostLanes = 4;
    private const int MostThreadsPerLane = 2;
    private const int MostCallers = 8;
    private const int MostReadOnlyCallers = 2;

    /// <summary>With the way there and back, a caller has its answer in about two seconds.</summary>
    private static readonly TimeSpan CallersSearchTime = TimeSpan.FromSeconds(1.5);

    private readonly int _threadsPerLane;
    private readonly SemaphoreSlim _freeLanes;
    private readonly HashSet<Caller> _callers = [];

    /// <summary>Callers queue here and not for the lanes, so that due re-plans get one between any two.</summary>
    private readonly ConcurrencyLimiter _callersTurns;

    public Replans(ServiceOptions options)
    {
        _threadsPerLane = Math.Min(options.Threads, MostThreadsPerLane);
        Lanes = Math.Clamp(options.Threads / (2 * _threadsPerLane), 1, MostLanes);
        _freeLanes = new(Lanes);
        _callersTurns = new(new() { PermitLimit = Lanes, QueueLimit = MostCallers });
    }

    /// <summary>How many searches may run at once.</summary>
    public int Lanes { get; }

    /// <summary>
    /// Runs a search on a thread of its own, which gives way to requests but not to jobs. The caller holds a lane.
    /// </summary>
    public static Task<T> SearchAsync<T>(Func<T> search) => SearchThread.RunAsync(search, isUrgent: true);

    /// <summary>Waits for a lane, and holds it for the work.</summary>
    public async Task<T> HoldLaneAsync<T>(Func<Task<T>> work, CancellationToken cancellation)
    {
        await _freeLanes.WaitAsync(cancellation);
        try
        {
            return await work();
        }
        finally
        {
            _freeLanes.Release();
        }
    }

    /// <summary>
    /// Runs a search for which a caller waits, and gives it its time and its threads. No link can take another's place,
    /// and read-only links have only a part of the queue.
    /// </summary>
    /// <exception cref="RetryLaterException">This caller is waiting already, or too many others are.</exception>
    public async Task<T> RunForCallerAsync<T>(
        long inputId, bool isReadOnly, Func<TimeSpan, int, T> search, CancellationToken cancellation)
    {
        var caller = new Caller(inputId, isReadOnly);
        Admit(caller);
        try
        {
            using var turn = await _callersTurns.AcquireAsync(1, cancellation);
            return await HoldLaneAsync(
                () => SearchAsync(() => search(CallersSearchTime, _threadsPerLane)), cancellation);
        }
        finally
        {
            lock (_callers)
            {
                _callers.Remove(caller);
            }
        }
    }

    public void Dispose()
    {
        _callersTurns.Dispose();
        _freeLanes.Dispose();
    }

    private void Admit(Caller caller)
    {
        lock (_callers)
        {
            if (_callers.Contains(caller))
            {
                throw Refusals.TooMany(
                    new Message("replan.underWay", "This tour is being re-planned. Try again in a few seconds."),
                    CallersSearchTime);
            }

            var readOnlyCallers = _callers.Count(other => other.IsReadOnly);
            if (_callers.Count >= MostCallers || (caller.IsReadOnly && readOnlyCallers >= MostReadOnlyCallers))
            {
                throw Refusals.Busy(
                    new Message("replan.tooMany", "Too many tours are being re-planned. Try again in a few seconds."),
                    CallersSearchTime);
            }

            _callers.Add(caller);
        }
    }

    private readonly record struct Caller(long InputId, bool IsReadOnly);
}
