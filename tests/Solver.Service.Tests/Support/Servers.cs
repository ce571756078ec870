namespace Solver.Service.Tests.Support;

/// <summary>One real PostgreSQL and one real RabbitMQ for many tests, each started when it is first wanted.</summary>
public sealed class Servers : IAsyncDisposable
{
    private Task? _postgresStarted;
    private Task? _rabbitMqStarted;

    public PostgresServer Postgres { get; } = new();

    public RabbitMqServer RabbitMq { get; } = new();

    public async Task<string> NewDatabaseAsync()
    {
        await (_postgresStarted ??= Postgres.StartAsync());
        return await Postgres.CreateDatabaseAsync();
    }

    public async Task<string> BrokerAsync()
    {
        await (_rabbitMqStarted ??= RabbitMq.StartAsync());
        return RabbitMq.Url;
    }

    public async ValueTask DisposeAsync()
    {
        await Postgres.DisposeAsync();
        await RabbitMq.DisposeAsync();
    }
}
