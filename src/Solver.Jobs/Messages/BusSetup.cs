using System.Net.Security;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using RabbitMQ.Client;

namespace Solver.Jobs.Messages;

/// <summary>A queue that this process consumes.</summary>
/// <param name="Name">The queue's name.</param>
/// <param name="Consume">Attaches the consumer.</param>
/// <param name="Worker">The worker whose passes it gets, and with which it goes away; null for a lasting queue.</param>
internal sealed record Inbox(string Name, Action<IReceiveEndpointConfigurator> Consume, Guid? Worker = null);

/// <summary>Sets up the bus, with every <see cref="Inbox"/> among the services.</summary>
internal static class BusSetup
{
    /// <summary>How long the broker keeps the queue of a worker that is gone.</summary>
    private static readonly TimeSpan WorkerQueueLife = TimeSpan.FromMinutes(1);

    public static IServiceCollection AddBus(this IServiceCollection services, Uri? rabbitMq)
    {
        services.AddSingleton<Messenger>();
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
                bus.UsingRabbitMq((context, rabbit) => Configure(rabbit, rabbitMq, context.GetServices<Inbox>()));
            }
        });
    }

    private static void Configure(IRabbitMqBusFactoryConfigurator rabbit, Uri url, IEnumerable<Inbox> inboxes)
    {
        // The client's own parser settles defaults and escapes, and the address that gets logged holds no password.
        var given = new ConnectionFactory { Uri = url };
        var virtualHost = given.VirtualHost is "" ? "/" : given.VirtualHost;
        rabbit.Host(given.HostName, (ushort)given.Endpoint.Port, virtualHost, host =>
        {
            host.Username(given.UserName);
            host.Password(given.Password);
            host.Heartbeat(TimeSpan.FromSeconds(10));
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
        rabbit.Message<RunPass>(message => message.SetEntityName("solver.run-pass"));
        rabbit.Message<ThreadsFreed>(message => message.SetEntityName("solver.threads-freed"));
        rabbit.Publish<RunPass>(exchange => exchange.ExchangeType = ExchangeType.Direct);
        rabbit.Send<RunPass>(send => send.UseRoutingKeyFormatter(sent => sent.Message.WorkerId.ToString()));
        foreach (var inbox in inboxes)
        {
            rabbit.ReceiveEndpoint(inbox.Name, queue =>
            {
                if (inbox.Worker is { } worker)
                {
                    (queue.AutoDelete, queue.QueueExpiration, queue.ConfigureConsumeTopology) =
                        (true, WorkerQueueLife, false);
                    queue.Bind<RunPass>(binding =>
                        (binding.ExchangeType, binding.RoutingKey) = (ExchangeType.Direct, worker.ToString()));
                }

                queue.DiscardFaultedMessages();
                queue.DiscardSkippedMessages();
                inbox.Consume(queue);
            });
        }
    }
}
