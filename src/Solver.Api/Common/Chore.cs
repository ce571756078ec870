using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Solver.Api.Common;

/// <summary>
/// Work that an API process does at its start and then again and again. Several processes may do it at once.
/// </summary>
/// <param name="pause">Between the end of one run and the next.</param>
/// <param name="logger">Hears of a run that failed.</param>
internal abstract partial class Chore(TimeSpan pause, ILogger logger) : BackgroundService
{
    protected ILogger Logger { get; } = logger;

    public abstract Task RunOnceAsync(CancellationToken cancellation);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                await RunOnceAsync(stoppingToken);
            }
            catch (Exception error)
            {
                LogFailed(Logger, stoppingToken.IsCancellationRequested ? LogLevel.Debug : LogLevel.Error, error);
            }

            await Task.Delay(pause, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    [LoggerMessage(Message = "This work failed, and will be tried again.")]
    private static partial void LogFailed(ILogger logger, LogLevel level, Exception error);
}
