using System.Net.Security;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using RabbitMQ.Client;

namespace Solver.Jobs.Messages;

/// <summary>A queue that this process consumes.</summary>
/// <param name="Name">The queue's name.</param>
/// <param name="Consume">Attaches the consumer.</param>
/// <param name="Worker">The worker whose passes it gets, and with which it goes away; null for a lasting queue.</param>
public sealed record Inbox(string Name, Action<IReceiveEndpointConfigurator> Consume, Guid? Worker = null);

/// <summary>Sets up the bus, with every <see cref="Inbox"/> among the services.</summary>
internal static class BusSetup
{
    /// <summary>Routes each pass to the queue of its worker.</summary>
    public const string PassExchange = "solver.run-pass";

    /// <summary>A connection that died without a word is given up after two or three of these.</summary>
    public static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(10);

    /// <summary>How long the broker keeps the queue of a worker that is gone.</summary>
    private static readonly TimeSpan WorkerQueueLife = TimeSpan.FromMinutes(1);

    public static IServiceCollection AddBus(this IServiceCollection services, Uri? rabbitMq)
    {
        services.Configure<MassTransitHostOptions>(host => host.StopTimeout = TimeSpan.FromSeconds(3));
        return services.AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            if (rabbitMq is null)
            {
                bus.UsingInMemory((context, memory) =>
                {
                    foreach (var inbox in context.GetServices<Inbox>())
                    {
                        memory.ReceiveEndpoint(inbox.Name, inbox.Consume);
                    }
                });
            }
            else
            {
                bus.UsingRabbitMq((context, rabbit) => Configure(rabbit, rabbitMq, context));
            }
        });
    }

    /// <summary>Adds the way to send on that bus, and the watch on whether messages get through.</summary>
    public static IServiceCollection AddMessenger(this IServiceCollection services, Uri? rabbitMq)
    {
        services.AddSingleton<Messenger>().AddHealthChecks().AddCheck<BrokerHealth>("broker");
        return rabbitMq is null
            ? services.AddSingleton<IBrokerStatus, InMemoryStatus>()
            : services.AddSingleton<BrokerWatch>()
                .AddSingleton<IBrokerStatus>(provider => provider.GetRequiredService<BrokerWatch>())
                .AddHostedService(provider => provider.GetRequiredService<BrokerWatch>());
    }

    /// <summary>The client's own parser settles defaults and escapes.</summary>
    public static ConnectionFactory ReadUrl(Uri url)
    {
        var given = new ConnectionFactory { Uri = url };
        given.VirtualHost = given.VirtualHost is "" ? "/" : given.VirtualHost;
        return given;
    }

    private static void Configure(IRabbitMqBusFactoryConfigurator rabbit, Uri url, IServiceProvider services)
    {
        // Given in parts, so that the address that gets logged holds no password.
        var given = ReadUrl(url);
        rabbit.Host(given.HostName, (ushort)given.Endpoint.Port, given.VirtualHost, host =>
        {
            host.Username(given.UserName);
            host.Password(given.Password);
            host.Heartbeat(Heartbeat);

            // MassTransit gives a queue up for good at one refused login, so it does not get to try such a one.
            var stopping = services.GetService<IHostApplicationLifetime>()?.ApplicationStopping ?? default;
            host.OnRefreshConnectionFactory = _ => BrokerProbe.WaitWhileRefusedAsync(url, stopping);
            if (given.Ssl.Enabled)
            {
                host.UseSsl(tls =>
                {
                    tls.ServerName = given.HostName;

                    // MassTransit would accept a certificate from any issuer.
                    tls.EnforcePolicyErrors(SslPolicyErrors.RemoteCertificateChainErrors);
                });
            }
        });
        rabbit.Message<RunPass>(message => message.SetEntityName(PassExchange));
        rabbit.Message<ThreadsFreed>(message => message.SetEntityName("solver.threads-freed"));
        rabbit.Message<Pulse>(message => message.SetEntityName("solver.pulse"));
        rabbit.Publish<RunPass>(exchange => exchange.ExchangeType = ExchangeType.Direct);
        rabbit.Send<RunPass>(send => send.UseRoutingKeyFormatter(sent => sent.Message.WorkerId.ToString()));
        foreach (var inbox in services.GetServices<Inbox>())
        {
            rabbit.ReceiveEndpoint(inbox.Name, queue =>
            {
                if (inbox.Worker is { } worker)
                {
                    queue.AutoDelete = true;
                    queue.QueueExpiration = WorkerQueueLife;
                    queue.ConfigureConsumeTopology = false;
                    queue.Bind<RunPass>(binding =>
                    {
                        binding.ExchangeType = ExchangeType.Direct;
                        binding.RoutingKey = worker.ToString();
                    });
                }

                queue.DiscardFaultedMessages();
                queue.DiscardSkippedMessages();
                inbox.Consume(queue);
            });
        }
    }

    private sealed class InMemoryStatus : IBrokerStatus
    {
        public string? Trouble => null;

        public bool IsRemote => false;
    }

    private sealed class BrokerHealth(IBrokerStatus broker) : IHealthCheck
    {
        public Task<HealthCheckResult> CheckHealthAsync(
            HealthCheckContext context, CancellationToken cancellationToken) =>
            Task.FromResult(
                broker.Trouble is { } trouble ? HealthCheckResult.Unhealthy(trouble) : HealthCheckResult.Healthy());
    }
}
