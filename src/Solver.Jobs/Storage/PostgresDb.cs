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

    /// <summary>For <c>dotnet ef</c>.</summary>
    internal sealed class DesignFactory : IDesignTimeDbContextFactory<PostgresDb>
    {
        public PostgresDb CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql().Options);
    }
}
