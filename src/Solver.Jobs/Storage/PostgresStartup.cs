using Hangfire.PostgreSql;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Solver.Jobs.Storage;

/// <summary>Waits for PostgreSQL and brings its tables up to date, one process at a time.</summary>
internal sealed partial class PostgresStartup(Store store, ServiceOptions options, ILogger<PostgresStartup> logger)
    : IStoreStartup
{
    /// <summary>
    /// Neither EF Core nor Hangfire guards the making of its very first table. The lock is a transaction's, since
    /// behind a pooler a session's would stay with a connection that goes on to serve others. It is tried rather than
    /// waited for, or the waiters could take all of the pooler's connections from the holder.
    /// </summary>
    private const string TryLock = """
        SELECT pg_try_advisory_xact_lock(hashtextextended('migrations', 0)),
               set_config('idle_in_transaction_session_timeout', '15s', true)
        """;

    private static readonly TimeSpan LockPoll = TimeSpan.FromMilliseconds(100);

    public async Task PrepareAsync(CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                while (!await TryMigrateAsync(cancellation))
                {
                    await Task.Delay(LockPoll, cancellation);
                }

                return;
            }
            catch (Exception error) when (error.IsOutage())
            {
                LogWaiting(error.GetBaseException().Message);
                await Task.Delay(TimeSpan.FromSeconds(1), cancellation);
            }
        }
    }

    /// <returns>False if another process holds the lock.</returns>
    private async Task<bool> TryMigrateAsync(CancellationToken cancellation)
    {
        // Compiling the model takes a second, which the others need not wait for.
        await using var db = store.Open();
        var upToDate = !(await db.Database.GetPendingMigrationsAsync(cancellation)).Any();

        var outsidePool = new NpgsqlConnectionStringBuilder(options.Postgres) { Pooling = false };
        await using var guard = new NpgsqlConnection(outsidePool.ConnectionString);
        await guard.OpenAsync(cancellation);
        await using var held = await guard.BeginTransactionAsync(cancellation);
        await using var tryLock = new NpgsqlCommand(TryLock, guard);
        if (await tryLock.ExecuteScalarAsync(cancellation) is not true)
        {
            return false;
        }

        var migrating = Task.Run(() => MigrateAsync(db, upToDate, cancellation), cancellation);
        try
        {
            // Taking the lock again shows that this process lives. If it stalls, PostgreSQL frees the lock.
            while (await Task.WhenAny(migrating, Task.Delay(LockPoll * 10, CancellationToken.None)) != migrating)
            {
                await tryLock.ExecuteScalarAsync(cancellation);
            }
        }
        finally
        {
            await migrating;
        }

        await held.CommitAsync(cancellation);
        return true;
    }

    private async Task MigrateAsync(SolverDb db, bool upToDate, CancellationToken cancellation)
    {
        if (!upToDate)
        {
            db.Database.SetCommandTimeout(0);
            await db.Database.MigrateAsync(cancellation);
        }

        await using var connection = new NpgsqlConnection(options.Postgres);
        await connection.OpenAsync(cancellation);
        PostgreSqlObjectsInstaller.Install(connection);
    }

    [LoggerMessage(LogLevel.Warning, "Waiting for PostgreSQL: {Reason}")]
    private partial void LogWaiting(string reason);
}
