using MassTransit;
using Microsoft.Extensions.Logging;

namespace Solver.Jobs.Messages;

/// <summary>Sends messages as hints: the store is the truth, and the scheduler makes up for whatever is lost.</summary>
internal sealed partial class Messenger(IBus bus, ILogger<Messenger> logger)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    /// <summary>Never throws, and gives up soon if the broker is away.</summary>
    public async Task SendAsync<T>(T message)
        where T : class
    {
        try
        {
            using var patience = new CancellationTokenSource(Patience);
            await bus.Publish(message, patience.Token);
        }
        catch (Exception error)
        {
            LogNotSent(typeof(T).Name, error.Message);
        }
    }

    [LoggerMessage(LogLevel.Warning, "A {Kind} message was not sent: {Reason}")]
    private partial void LogNotSent(string kind, string reason);
}
