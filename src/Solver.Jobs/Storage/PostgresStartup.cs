using Hangfire.PostgreSql;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Solver.Jobs.Storage;

/// <summary>Waits for PostgreSQL and brings its tables up to date, one process at a time.</summary>
internal sealed partial class PostgresStartup(Store store, ServiceOptions options, ILogger<PostgresStartup> logger)
    : IStoreStartup
{
    public async Task PrepareAsync(CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                await MigrateAsync(cancellation);
                return;
            }
            catch (NpgsqlException error) when (error.IsTransient)
            {
                LogWaiting(error.Message);
                await Task.Delay(TimeSpan.FromSeconds(2), cancellation);
            }
        }
    }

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
