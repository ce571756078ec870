using DotNet.Testcontainers.Containers;
using Solver.TestKit.Hosting;
using Testcontainers.RabbitMq;

namespace Solver.TestKit;

/// <summary>A real RabbitMQ.</summary>
public sealed class RabbitMqServer : BackingServer
{
    /// <summary>The AMQP address, with user and password.</summary>
    public string Url => $"amqp://{User}:{Password}@127.0.0.1:{Port}/";

    /// <summary>Raises or clears the memory alarm, during which publishers are blocked.</summary>
    public Task SetMemoryAlarmAsync(bool raised) =>
        Host.RunRabbitMqCtlAsync(["set_vm_memory_high_watermark", raised ? "0.0" : "0.4"]);

    /// <summary>Raises or clears the disk alarm, during which publishers are blocked.</summary>
    public Task SetDiskAlarmAsync(bool raised) =>
        Host.RunRabbitMqCtlAsync(["set_disk_free_limit", raised ? "1000000GB" : "50MB"]);

    /// <summary>Changes the password for new connections; <see cref="Url"/> keeps the first.</summary>
    public Task ChangePasswordAsync(string password) => Host.RunRabbitMqCtlAsync(["change_password", User, password]);

    private protected override IContainer BuildContainer() => new RabbitMqBuilder("rabbitmq:4.1-alpine")
        .WithUsername(User)
        .WithPassword(Password)
        .WithPortBinding(Port, RabbitMqBuilder.RabbitMqPort)
        .WithCreateParameterModifier(ContainerHost.PublishOnLoopback)
        .Build();

    private protected override IServerHost BuildLocal() =>
        new LocalHost("rabbitmq", Password, "Server startup complete", Port, Ports.Free(), Ports.Free());
}
