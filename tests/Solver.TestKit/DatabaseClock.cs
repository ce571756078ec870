using System.Globalization;
using Npgsql;

namespace Solver.TestKit;

/// <summary>
/// Sets one PostgreSQL database's clock ahead. The service takes all its times from that clock, so its real processes
/// see time pass that nobody has to wait for.
/// </summary>
public sealed class DatabaseClock
{
    /// <summary>
    /// Hides the built-in functions behind ones that add a lead. The times in pg_stat_activity cannot be moved, so a
    /// statement that reads those gets the real time to compare them with.
    /// </summary>
    private const string Functions = """
        CREATE TABLE clock_lead AS SELECT interval '0' AS lead;
        CREATE FUNCTION public.now() RETURNS timestamptz LANGUAGE sql
            RETURN pg_catalog.now() + (SELECT lead FROM clock_lead);
        CREATE FUNCTION public.clock_timestamp() RETURNS timestamptz LANGUAGE sql
            RETURN pg_catalog.clock_timestamp()
                + (SELECT coalesce(max(lead), '0') FROM clock_lead WHERE current_query() !~ 'pg_stat_activity');
        """;

    private readonly string _database;

    private DatabaseClock(string database) => _database = database;

    /// <summary>Call it before the service connects: sessions that are open already keep the real clock.</summary>
    public static async Task<DatabaseClock> InstallAsync(string connectionString)
    {
        var name = new NpgsqlConnectionStringBuilder(connectionString).Database;
        await PostgresServer.RunSqlAsync(
            connectionString, $"{Functions} ALTER DATABASE {name} SET search_path = public, pg_catalog");
        return new DatabaseClock(connectionString);
    }

    /// <summary>Moves the clock forward, from where it runs on, and gives its new time.</summary>
    public async Task<DateTime> AdvanceAsync(TimeSpan time)
    {
        var seconds = time.TotalSeconds.ToString(CultureInfo.InvariantCulture);
        var now = await PostgresServer.RunSqlAsync(
            _database, $"UPDATE clock_lead SET lead = lead + interval '{seconds} s'; SELECT clock_timestamp()");
        return (DateTime)now!;
    }
}
