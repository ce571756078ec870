using DotNet.Testcontainers.Containers;
using Solver.TestKit.Hosting;
using Testcontainers.RabbitMq;

namespace Solver.TestKit;

/// <summary>A real RabbitMQ.</summary>
public sealed class RabbitMqServer : BackingServer
{
    /// <summary>The AMQP address, with user and password.</summary>
    public string Url => $"amqp://{User}:{Password}@127.0.0.1:{Port}/";

    private protected override IContainer BuildContainer() => new RabbitMqBuilder("rabbitmq:4.1-alpine")
        .WithUsername(User)
        .WithPassword(Password)
        .WithPortBinding(Port, RabbitMqBuilder.RabbitMqPort)
        .WithCreateParameterModifier(ContainerHost.PublishOnLoopback)
        .Build();

    private protected override IServerHost BuildLocal() =>
        new LocalHost("rabbitmq", Password, "Server startup complete", Port, Ports.Free(), Ports.Free());
}
