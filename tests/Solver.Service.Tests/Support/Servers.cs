using Microsoft.Extensions.Logging.Abstractions;
using Solver.Jobs;
using Solver.Jobs.Storage;

namespace Solver.Service.Tests.Support;

/// <summary>One real PostgreSQL and one real RabbitMQ for many tests, each started when it is first wanted.</summary>
public sealed class Servers : IAsyncDisposable
{
    private Task? _postgresStarted;
    private Task? _rabbitMqStarted;
    private Task<string>? _migrated;

    public PostgresServer Postgres { get; } = new();

    public RabbitMqServer RabbitMq { get; } = new();

    public async Task<string> NewDatabaseAsync()
    {
        await (_postgresStarted ??= Postgres.StartAsync());
        return await Postgres.CreateDatabaseAsync();
    }

    /// <summary>A new database that has the service's tables already, which spares each process a second.</summary>
    public async Task<string> NewMigratedDatabaseAsync()
    {
        var template = await (_migrated ??= MigrateTemplateAsync());
        return await Postgres.CreateDatabaseAsync(copyOf: template);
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

    private async Task<string> MigrateTemplateAsync()
    {
        // A database cannot be copied while a pool holds a connection to it.
        var template = $"{await NewDatabaseAsync()};Pooling=false";
        using var store = StoreSetup.OnPostgres(template);
        var options = new ServiceOptions { Urls = [], Postgres = template };
        var startup = new PostgresStartup(store, options, NullLogger<PostgresStartup>.Instance);
        await startup.PrepareAsync(CancellationToken.None);
        return template;
    }
}
