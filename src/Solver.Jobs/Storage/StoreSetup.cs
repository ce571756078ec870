using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Solver.Jobs.Storage;

/// <summary>Sets up the store on PostgreSQL, or else on SQLite.</summary>
internal static class StoreSetup
{
    /// <summary>The name of its health check.</summary>
    public const string HealthCheck = "store";

    /// <summary>With a second between tries, about half a minute: enough for PostgreSQL to restart.</summary>
    private const int Retries = 30;

    /// <summary>Leaves a heartbeat whose connection died without a word the time to come on another.</summary>
    private const int UrgentTimeoutSeconds = 3;

    private static readonly TimeSpan LongestRetryPause = TimeSpan.FromSeconds(1);

    public static IServiceCollection AddStore(this IServiceCollection services, ServiceOptions options)
    {
        services.AddHealthChecks().AddCheck<StoreHealth>(HealthCheck, timeout: TimeSpan.FromSeconds(3));
        return options.Postgres is { } postgres
            ? services.AddSingleton(_ => OnPostgres(postgres)).AddSingleton<IStoreStartup, PostgresStartup>()
            : services.AddSingleton(_ => OnSqlite(options.DataFolder, TimeProvider.System))
                .AddSingleton<IStoreStartup, SqliteStartup>();
    }

    public static Store OnPostgres(string connection) => OnPostgres(connection, LongestRetryPause);

    public static Store OnPostgres(string connection, TimeSpan longestRetryPause)
    {
        var patient = new DbContextOptionsBuilder<PostgresDb>()
            .UseNpgsql(
                connection, npgsql => npgsql.ExecutionStrategy(needs => new RetryStrategy(needs, longestRetryPause)))
            .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking)
            .Options;

        // Other settings make another pool. A cancel would travel over the same dead link, so none is waited for.
        var apart = new NpgsqlConnectionStringBuilder(connection)
        {
            MinPoolSize = 0,
            MaxPoolSize = 1,
            CommandTimeout = UrgentTimeoutSeconds,
            CancellationTimeout = -1,
        };
        var urgent = new DbContextOptionsBuilder<PostgresDb>()
            .UseNpgsql(apart.ConnectionString)
            .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking)
            .Options;
        var urgentStore = new Store(() => new PostgresDb(urgent), oneWriter: false)
        {
            IdleConnections = new(apart.ConnectionString),
        };
        return new Store(() => new PostgresDb(patient), oneWriter: false, urgentStore)
        {
            IdleConnections = new(connection),
        };
    }

    public static Store OnSqlite(string folder, TimeProvider time)
    {
        var connection = new SqliteConnectionStringBuilder { DataSource = Path.Combine(folder, "solver.db") };
        var options = new DbContextOptionsBuilder<SqliteDb>()
            .UseSqlite(connection.ConnectionString)
            .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking)
            .Options;
        return new Store(() => new SqliteDb(options, time), oneWriter: true);
    }

    private sealed class RetryStrategy(ExecutionStrategyDependencies needs, TimeSpan longestPause)
        : ExecutionStrategy(needs, Retries, longestPause)
    {
        protected override bool ShouldRetryOn(Exception exception) => exception.IsTransient();
    }
}
