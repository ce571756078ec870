using System.Diagnostics.CodeAnalysis;

namespace Solver.Roads.Calls;

/// <summary>Lets the requests of all callers go one at a time, with a pause after each.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A semaphore that is only awaited holds no handle.")]
internal sealed class Spacing(TimeSpan pause, TimeProvider clock)
{
    private readonly SemaphoreSlim _turn = new(1);
    private long? _lastEnded;

    public async ValueTask<T> RunAsync<T>(Func<ValueTask<T>> request, CancellationToken cancellation)
    {
        await _turn.WaitAsync(cancellation);
        try
        {
            if (_lastEnded is { } last && pause - clock.GetElapsedTime(last) is { Ticks: > 0 } rest)
            {
                await Task.Delay(rest, clock, cancellation);
            }

            return await request();
        }
        finally
        {
            _lastEnded = clock.GetTimestamp();
            _turn.Release();
        }
    }
}
