using Hangfire.PostgreSql;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Solver.Jobs.Storage;

/// <summary>Waits for PostgreSQL and brings its tables up to date, one process at a time.</summary>
internal sealed partial class PostgresStartup(Store store, ServiceOptions options, ILogger<PostgresStartup> logger)
    : IHostedService
{
    public async Task StartAsync(CancellationToken cancellationToken)
    {
        while (true)
        {
            try
            {
                await MigrateAsync(cancellationToken);
                return;
            }
            catch (NpgsqlException error) when (error.IsTransient)
            {
                LogWaiting(error.Message);
                await Task.Delay(TimeSpan.FromSeconds(2), cancellationToken);
            }
        }
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private async Task MigrateAsync(CancellationToken cancellation)
    {
        // Neither EF Core nor Hangfire guards the making of its very first table. Unpooled, so that closing unlocks.
        var unpooled = new NpgsqlConnectionStringBuilder(options.Postgres) { Pooling = false, CommandTimeout = 0 };
        await using var guard = new NpgsqlConnection(unpooled.ConnectionString);
        await guard.OpenAsync(cancellation);
        await using var wait = new NpgsqlCommand("SELECT pg_advisory_lock(hashtextextended('migrations', 0))", guard);
        await wait.ExecuteNonQueryAsync(cancellation);

        await using var db = store.Open();
        await db.Database.MigrateAsync(cancellation);
        PostgreSqlObjectsInstaller.Install(guard);
    }

    [LoggerMessage(LogLevel.Warning, "Waiting for PostgreSQL: {Reason}")]
    private partial void LogWaiting(string reason);
}
