using System.Net.Security;
using System.Security.Authentication;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using RabbitMQ.Client.Exceptions;

namespace Solver.Jobs.Messages;

/// <summary>
/// A connection of its own to RabbitMQ, which finds out what MassTransit keeps to itself: a refused login, an alarm
/// that blocks publishers, and a broker that stands still.
/// </summary>
internal sealed class BrokerProbe : IAsyncDisposable
{
    private static readonly TimeSpan LongestStep = TimeSpan.FromSeconds(5);

    /// <summary>A blocked connection's close is never answered.</summary>
    private static readonly TimeSpan LongestGoodbye = TimeSpan.FromMilliseconds(500);

    private readonly IConnection _connection;
    private readonly IChannel _channel;
    private volatile string? _alarm;

    private BrokerProbe(IConnection connection, IChannel channel)
    {
        _connection = connection;
        _channel = channel;
        connection.ConnectionBlockedAsync += (_, blocked) => Task.FromResult(_alarm = blocked.Reason);
        connection.ConnectionUnblockedAsync += (_, _) => Task.FromResult(_alarm = null);
    }

    /// <summary>Why the broker blocks publishers, in its own words, while it does.</summary>
    public string? Alarm => _alarm;

    /// <exception cref="BrokerRefusedException">
    /// The login, its rights or the broker's certificate are wrong.
    /// </exception>
    public static async Task<BrokerProbe> ConnectAsync(Uri url, CancellationToken cancellation)
    {
        var factory = BusSetup.ReadUrl(url);
        factory.AutomaticRecoveryEnabled = false;
        factory.RequestedHeartbeat = BusSetup.Heartbeat;
        factory.RequestedConnectionTimeout = LongestStep;
        factory.HandshakeContinuationTimeout = LongestStep;
        factory.ContinuationTimeout = LongestStep;
        factory.Ssl.AcceptablePolicyErrors = SslPolicyErrors.None;
        IConnection? connection = null;
        try
        {
            // The client returns before the virtual host has let it in, so only the channel shows that.
            connection = await factory.CreateConnectionAsync("solver probe", cancellation);
            var channel = await connection.CreateChannelAsync(
                new(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true), cancellation);
            await channel.ExchangeDeclareAsync(
                BusSetup.PassExchange, ExchangeType.Direct, durable: true, cancellationToken: cancellation);
            return new BrokerProbe(connection, channel);
        }
        catch (Exception error)
        {
            var refusal = Refusal(error, connection?.CloseReason, factory.UserName);
            await (connection is null ? Task.CompletedTask : CloseAsync(connection));
            if (refusal is null)
            {
                throw;
            }

            throw new BrokerRefusedException(
                $"RabbitMQ at {factory.HostName}:{factory.Endpoint.Port} {refusal}", error);
        }
    }

    /// <summary>Returns once a login succeeds, or fails for any other cause than a refusal.</summary>
    public static async Task WaitWhileRefusedAsync(Uri url, CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                await using var probe = await ConnectAsync(url, cancellation);
                return;
            }
            catch (BrokerRefusedException)
            {
                await Task.Delay(TimeSpan.FromSeconds(1), cancellation);
            }
            catch (Exception) when (!cancellation.IsCancellationRequested)
            {
                return;
            }
        }
    }

    /// <summary>Publishes a message that goes nowhere, and returns when the broker has confirmed it.</summary>
    public async Task PingAsync(CancellationToken cancellation) =>
        await _channel.BasicPublishAsync(BusSetup.PassExchange, "nobody", ReadOnlyMemory<byte>.Empty, cancellation);

    public async ValueTask DisposeAsync() => await CloseAsync(_connection);

    private static string? Refusal(Exception error, ShutdownEventArgs? closed, string user)
    {
        if (error.Find<AuthenticationFailureException>() is not null)
        {
            return $"refused the password of user '{user}'";
        }

        return (closed ?? error.Find<OperationInterruptedException>()?.ShutdownReason)
            is { ReplyCode: Constants.NotAllowed or Constants.AccessRefused } reason
            ? $"refused user '{user}': {reason.ReplyText}"
            : error.Find<AuthenticationException>() is { } tls ? $"cannot be trusted: {tls.Message}" : null;
    }

    private static async Task CloseAsync(IConnection connection)
    {
        async Task AbortAsync()
        {
            await connection.AbortAsync();
            await connection.DisposeAsync();
        }

        await AbortAsync().WaitAsync(LongestGoodbye).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
