using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;

namespace Solver.Api.Web;

/// <summary>Runs re-plans a few at a time, so that late couriers cannot starve the API.</summary>
internal sealed class ReplanQueue : IDisposable
{
    private const int MostWaiting = 8;

    /// <summary>With the way there and back, the courier has an answer in about two seconds.</summary>
    private static readonly TimeSpan SearchTime = TimeSpan.FromSeconds(1.5);

    private static readonly int Threads = Math.Min(Environment.ProcessorCount, 2);

    private readonly ConcurrencyLimiter _limiter = new(new()
    {
        PermitLimit = Math.Clamp(Environment.ProcessorCount / (2 * Threads), 1, 4),
        QueueLimit = MostWaiting,
    });

    /// <summary>Runs a search, which is given its time and its threads.</summary>
    public async Task<T> RunAsync<T>(Func<TimeSpan, int, T> search, CancellationToken cancellation)
    {
        using var turn = await _limiter.AcquireAsync(1, cancellation);
        if (!turn.IsAcquired)
        {
            throw new BadHttpRequestException(
                "Too many rounds are being re-planned. Try again in a few seconds.",
                StatusCodes.Status503ServiceUnavailable);
        }

        // A thread of its own: a search on the pool would hold up requests and the broker's heartbeat.
        return await Task.Factory.StartNew(
            () => search(SearchTime, Threads), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public void Dispose() => _limiter.Dispose();
}
