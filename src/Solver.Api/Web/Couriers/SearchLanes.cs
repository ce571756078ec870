using Solver.Jobs;
using Solver.Jobs.Hosting;

namespace Solver.Api.Web.Couriers;

/// <summary>
/// The threads on which an API process re-plans: never more than <c>--threads</c>. Those who wait for a lane get it in
/// the order in which they came.
/// </summary>
internal sealed class SearchLanes : IDisposable
{
    private const int MostLanes = 4;

    private readonly SemaphoreSlim _free;

    public SearchLanes(ServiceOptions options)
    {
        ThreadsPerLane = Math.Min(options.Threads, 2);
        Count = Math.Clamp(options.Threads / (2 * ThreadsPerLane), 1, MostLanes);
        _free = new(Count);
    }

    public int Count { get; }

    public int ThreadsPerLane { get; }

    /// <summary>Runs a search on a thread of its own, which gives way to requests but not to jobs.</summary>
    public static Task<T> SearchAsync<T>(Func<T> search) => SearchThread.RunAsync(search, isUrgent: true);

    /// <summary>Waits for a lane, and holds it for the work.</summary>
    public async Task<T> HoldAsync<T>(Func<Task<T>> work, CancellationToken cancellation)
    {
        await _free.WaitAsync(cancellation);
        try
        {
            return await work();
        }
        finally
        {
            _free.Release();
        }
    }

    public void Dispose() => _free.Dispose();
}
