using System.Diagnostics;
using MassTransit;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Solver.Jobs.Messages;

/// <summary>
/// Keeps asking whether RabbitMQ takes messages. A login that has never worked is a mistake in the settings, and ends
/// the process. One that stops working is an outage like any other: the job goes on through the store.
/// </summary>
public sealed partial class BrokerWatch(
    ServiceOptions options, IBusControl bus, IHostApplicationLifetime lifetime, ILogger<BrokerWatch> logger)
    : BackgroundService, IBrokerStatus
{
    private const string StandsStill = "RabbitMQ stands still.";

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    /// <summary>A broker that takes longer to confirm a message is taken to stand still.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private volatile string? _trouble;
    private bool _hasLoggedIn;

    public string? Trouble =>
        _trouble ?? (bus.CheckHealth().Status == BusHealthStatus.Healthy ? null : "RabbitMQ is not connected yet.");

    public bool IsRemote => true;

    /// <summary>Set if the process must end because its login was refused.</summary>
    public BrokerRefusedException? Refusal { get; private set; }

    /// <summary>Tries the login before the process starts. A broker that is away is no reason not to.</summary>
    /// <exception cref="BrokerRefusedException">The login is refused.</exception>
    public async Task CheckLoginAsync(CancellationToken cancellation)
    {
        try
        {
            await using var probe = await BrokerProbe.ConnectAsync(options.RabbitMq!, cancellation);
            _hasLoggedIn = true;
        }
        catch (Exception error) when (error is not BrokerRefusedException && !cancellation.IsCancellationRequested)
        {
            Report(Describe(error));
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (true)
        {
            try
            {
                await WatchOneConnectionAsync(stoppingToken);
            }
            catch (BrokerRefusedException refusal) when (!_hasLoggedIn)
            {
                Refusal = refusal;
                lifetime.StopApplication();
                return;
            }
            catch (Exception) when (stoppingToken.IsCancellationRequested)
            {
                // A call that the stop cuts off fails in any way, which the host would log as a crash.
                return;
            }
            catch (Exception error)
            {
                Report(Describe(error));
            }

            await Task.Delay(Interval, stoppingToken);
        }
    }

    private static string Describe(Exception error) => error switch
    {
        BrokerRefusedException => $"{error.Message}.",
        _ when error.GetBaseException() is OperationCanceledException or TimeoutException => StandsStill,
        _ => $"RabbitMQ does not answer: {error.GetBaseException().Message.TrimEnd('.')}.",
    };

    private async Task WatchOneConnectionAsync(CancellationToken stop)
    {
        await using var probe = await BrokerProbe.ConnectAsync(options.RabbitMq!, stop);
        _hasLoggedIn = true;
        while (true)
        {
            var ping = probe.PingAsync(stop);
            var sent = Stopwatch.GetTimestamp();
            while (await Task.WhenAny(ping, Task.Delay(Interval, stop)) != ping)
            {
                stop.ThrowIfCancellationRequested();
                Report(
                    probe.Alarm is { } alarm ? $"RabbitMQ blocks publishers: {alarm}."
                    : Stopwatch.GetElapsedTime(sent) > Patience ? StandsStill
                    : _trouble);
            }

            await ping;
            Report(null);
            await Task.Delay(Interval, stop);
        }
    }

    private void Report(string? trouble)
    {
        if (trouble != _trouble)
        {
            LogChanged(
                trouble is null ? LogLevel.Information : LogLevel.Warning,
                trouble is null
                    ? "RabbitMQ takes messages again."
                    : $"{trouble} Passes go through the database meanwhile.");
        }

        _trouble = trouble;
    }

    [LoggerMessage(Message = "{News}")]
    private partial void LogChanged(LogLevel level, string news);
}
