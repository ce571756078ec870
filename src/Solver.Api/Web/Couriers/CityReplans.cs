using System.Threading.RateLimiting;

namespace Solver.Api.Web.Couriers;

/// <summary>
/// Admits the re-plans of tours through cities, for which the caller waits. No link can take another's place, and
/// read-only links have only a part of the queue.
/// </summary>
internal sealed class CityReplans(SearchLanes lanes) : IDisposable
{
    internal const int MostAdmitted = 8;
    internal const int MostReadOnly = 2;

    /// <summary>With the way there and back, the courier has an answer in about two seconds.</summary>
    private static readonly TimeSpan SearchTime = TimeSpan.FromSeconds(1.5);

    private readonly HashSet<(long InputId, bool IsReadOnly)> _admitted = [];

    /// <summary>They wait here and not for the lanes, so that rounds get a lane between any two of them.</summary>
    private readonly ConcurrencyLimiter _turns = new(new() { PermitLimit = lanes.Count, QueueLimit = MostAdmitted });

    /// <summary>Runs a search, which is given its time and its threads.</summary>
    public async Task<T> RunAsync<T>(
        long inputId, bool isReadOnly, Func<TimeSpan, int, T> search, CancellationToken cancellation)
    {
        Admit(inputId, isReadOnly);
        try
        {
            using var turn = await _turns.AcquireAsync(1, cancellation);
            return await lanes.HoldAsync(
                () => SearchLanes.SearchAsync(() => search(SearchTime, lanes.ThreadsPerLane)), cancellation);
        }
        finally
        {
            lock (_admitted)
            {
                _admitted.Remove((inputId, isReadOnly));
            }
        }
    }

    public void Dispose() => _turns.Dispose();

    private void Admit(long inputId, bool isReadOnly)
    {
        lock (_admitted)
        {
            if (_admitted.Contains((inputId, isReadOnly)))
            {
                throw Refusals.TooMany("This tour is being re-planned. Try again in a few seconds.", SearchTime);
            }

            var readOnlyIsFull = isReadOnly && _admitted.Count(other => other.IsReadOnly) >= MostReadOnly;
            if (_admitted.Count >= MostAdmitted || readOnlyIsFull)
            {
                throw Refusals.Busy("Too many rounds are being re-planned. Try again in a few seconds.", SearchTime);
            }

            _admitted.Add((inputId, isReadOnly));
        }
    }
}
