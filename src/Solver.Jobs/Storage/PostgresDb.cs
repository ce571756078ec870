using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace Solver.Jobs.Storage;

/// <summary>The store that many processes share.</summary>
internal sealed class PostgresDb(DbContextOptions<PostgresDb> options) : SolverDb(options)
{
    /// <summary>A holder that freezes or is unplugged would otherwise keep the lock until TCP gives up.</summary>
    internal override Task LockAsync(string name, CancellationToken cancellation) => Database.ExecuteSqlAsync(
        $"""
        SELECT set_config('idle_in_transaction_session_timeout', '15s', true),
               pg_advisory_xact_lock(hashtextextended({name}, 0))
        """,
        cancellation);

    public override Task<DateTime> NowAsync(CancellationToken cancellation) =>
        Database.SqlQuery<DateTime>($"SELECT clock_timestamp() AS \"Value\"").SingleAsync(cancellation);

    /// <summary>PostgreSQL's own autovacuum does it.</summary>
    internal override Task ReclaimSpaceAsync(CancellationToken cancellation) => Task.CompletedTask;

    /// <summary>One round trip. Each step reads the row of the one before, which fixes their order.</summary>
    private protected override async Task<DateTime> LockPartAsync(
        string whole, string part, CancellationToken cancellation) => (await Database.SqlQuery<DateTime>(
        $"""
        WITH whole AS MATERIALIZED (
          SELECT set_config('idle_in_transaction_session_timeout', '15s', true),
                 pg_advisory_xact_lock_shared(hashtextextended({whole}, 0))),
        part AS MATERIALIZED (SELECT pg_advisory_xact_lock(hashtextextended({part}, 0)) FROM whole)
        SELECT clock_timestamp() AS "Value" FROM part
        """).ToListAsync(cancellation))[0];

    /// <summary>For <c>dotnet ef</c>.</summary>
    internal sealed class DesignFactory : IDesignTimeDbContextFactory<PostgresDb>
    {
        public PostgresDb CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql().Options);
    }
}
