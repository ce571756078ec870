using System.Diagnostics;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Solver.Jobs.Scheduling;

/// <summary>
/// Runs this process's cycles, one at a time: at once when something happens, so that no thread waits for a poll, and
/// at each deadline. <see cref="Sweeps"/> asks for one when nothing happens. Calls that come during a cycle share the
/// next.
/// </summary>
public sealed partial class Scheduler : BackgroundService
{
    private readonly Cycle _cycle;
    private readonly ILogger<Scheduler> _logger;
    private readonly long _madeAt = Stopwatch.GetTimestamp();
    private TaskCompletionSource _woken = NewSignal();
    private TaskCompletionSource _nextCycle = NewSignal();

    internal Scheduler(Cycle cycle, ILogger<Scheduler> logger)
    {
        _cycle = cycle;
        _logger = logger;
    }

    /// <summary>The time since this process started its services.</summary>
    public TimeSpan Age => Stopwatch.GetElapsedTime(_madeAt);

    /// <summary>Asks for a cycle.</summary>
    public void Wake() => Volatile.Read(ref _woken).TrySetResult();

    /// <summary>Asks for a cycle, and waits until one that began after the call has ended.</summary>
    internal Task RunCycleAsync(CancellationToken cancellation)
    {
        var ended = Volatile.Read(ref _nextCycle).Task;
        Wake();
        return ended.WaitAsync(cancellation);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            Volatile.Write(ref _woken, NewSignal());
            var thisCycle = Interlocked.Exchange(ref _nextCycle, NewSignal());
            var pause = TimeSpan.FromSeconds(1);
            try
            {
                pause = await _cycle.RunAsync(stoppingToken);
            }
            catch (Exception error)
            {
                LogFailed(stoppingToken.IsCancellationRequested ? LogLevel.Debug : LogLevel.Error, error);
            }

            thisCycle.SetResult();
            await _woken.Task.WaitAsync(pause, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static TaskCompletionSource NewSignal() => new(TaskCreationOptions.RunContinuationsAsynchronously);

    [LoggerMessage(Message = "A cycle of scheduling failed, and will be tried again.")]
    private partial void LogFailed(LogLevel level, Exception error);
}
