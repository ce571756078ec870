using MassTransit;
using Microsoft.Extensions.Logging;

namespace Solver.Jobs.Messages;

/// <summary>Sends messages as hints: the store is the truth, and whoever misses one finds the same there.</summary>
public sealed partial class Messenger(IBus bus, IBrokerStatus broker, ILogger<Messenger> logger)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    /// <summary>Sends in the background, so that a broker which is away holds nothing up.</summary>
    public void Post<T>(T message)
        where T : class => _ = SendAsync(message);

    /// <summary>Never throws, and gives up soon.</summary>
    public async Task SendAsync<T>(T message)
        where T : class
    {
        // They would pile up behind a blocked connection, and be stale when it opens.
        if (broker.Trouble is not null)
        {
            return;
        }

        try
        {
            using var patience = new CancellationTokenSource(Patience);
            await bus.Publish(message, patience.Token).WaitAsync(patience.Token);
        }
        catch (Exception error)
        {
            LogNotSent(typeof(T).Name, error.Message);
        }
    }

    /// <summary>Gives null if no answer comes in time, whatever the cause.</summary>
    public async Task<TAnswer?> AskAsync<TQuestion, TAnswer>(
        TQuestion question, TimeSpan patience, CancellationToken cancellation)
        where TQuestion : class
        where TAnswer : class
    {
        try
        {
            return broker.Trouble is not null
                ? null
                : (await bus.CreateRequestClient<TQuestion>(patience).GetResponse<TAnswer>(question, cancellation)
                    .WaitAsync(patience, cancellation)).Message;
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            LogNotAnswered(typeof(TQuestion).Name, error.Message);
            return null;
        }
    }

    [LoggerMessage(LogLevel.Debug, "A {Kind} message was not answered: {Reason}")]
    private partial void LogNotAnswered(string kind, string reason);

    [LoggerMessage(LogLevel.Warning, "A {Kind} message was not sent: {Reason}")]
    private partial void LogNotSent(string kind, string reason);
}
