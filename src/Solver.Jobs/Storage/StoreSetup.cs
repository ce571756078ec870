using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Solver.Jobs.Storage;

/// <summary>Sets up the store on PostgreSQL, or else on SQLite.</summary>
internal static class StoreSetup
{
    /// <summary>With a second between tries, about half a minute: enough for PostgreSQL to restart.</summary>
    private const int Retries = 30;

    /// <summary>The error of a transaction that PostgreSQL ended because its process stalled.</summary>
    private const string IdleInTransaction = "25P03";

    public static IServiceCollection AddStore(this IServiceCollection services, ServiceOptions options)
    {
        services.AddHealthChecks().AddCheck<StoreHealth>("store", timeout: TimeSpan.FromSeconds(3));
        return options.Postgres is { } postgres
            ? services.AddSingleton(_ => OnPostgres(postgres)).AddSingleton<IStoreStartup, PostgresStartup>()
            : services.AddSingleton(_ => OnSqlite(options.DataFolder)).AddSingleton<IStoreStartup, SqliteStartup>();
    }

    public static Store OnPostgres(string connection)
    {
        var options = new DbContextOptionsBuilder<PostgresDb>()
            .UseNpgsql(connection, npgsql => npgsql.EnableRetryOnFailure(
                Retries, TimeSpan.FromSeconds(1), [IdleInTransaction]))
            .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking)
            .Options;
        return new Store(() => new PostgresDb(options), oneWriter: false);
    }

    /// <summary>A connection string with our defaults, from Npgsql's form or from a <c>postgres://</c> URL.</summary>
    /// <exception cref="ArgumentException">It is neither.</exception>
    public static string ParsePostgres(string text)
    {
        // Small pools, because all processes together must stay under PostgreSQL's default of 100 connections.
        var settings = new NpgsqlConnectionStringBuilder
        {
            MaxPoolSize = 12,
            ConnectionIdleLifetime = 30,
            ApplicationName = "solver",
            GssEncryptionMode = GssEncryptionMode.Disable,
        };
        var given = Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "postgres" or "postgresql"
            ? FromUrl(url)
            : new NpgsqlConnectionStringBuilder(text);
        foreach (var key in given.Keys)
        {
            settings[key] = given[key];
        }

        return string.IsNullOrEmpty(settings.Host)
            ? throw new ArgumentException("It names no host.")
            : settings.ConnectionString;
    }

    private static NpgsqlConnectionStringBuilder FromUrl(Uri url)
    {
        var user = Array.ConvertAll(url.UserInfo.Split(':', 2), Uri.UnescapeDataString);
        var settings = new NpgsqlConnectionStringBuilder
        {
            Host = url.DnsSafeHost,
            Port = url.IsDefaultPort ? NpgsqlConnection.DefaultPort : url.Port,
            Username = user[0],
            Password = user.ElementAtOrDefault(1),
            Database = Uri.UnescapeDataString(url.AbsolutePath.TrimStart('/')),
        };
        foreach (var (key, value) in QueryHelpers.ParseQuery(url.Query))
        {
            settings[key] = key == "sslmode"
                ? value.ToString().Replace("-", "", StringComparison.Ordinal)
                : value.ToString();
        }

        return settings;
    }

    private static Store OnSqlite(string folder)
    {
        var connection = new SqliteConnectionStringBuilder { DataSource = Path.Combine(folder, "solver.db") };
        var options = new DbContextOptionsBuilder<SqliteDb>()
            .UseSqlite(connection.ConnectionString)
            .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking)
            .Options;
        return new Store(() => new SqliteDb(options), oneWriter: true);
    }
}
