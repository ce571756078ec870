using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Storage;

/// <summary>The store of a single process, whose clock is that process's.</summary>
internal sealed class SqliteDb(DbContextOptions<SqliteDb> options, TimeProvider time) : SolverDb(options)
{
    /// <summary>SQLite runs one writing transaction at a time, so each holds every lock already.</summary>
    internal override Task LockAsync(string name, CancellationToken cancellation) => Task.CompletedTask;

    public override Task<DateTime> NowAsync(CancellationToken cancellation) =>
        Task.FromResult(time.GetUtcNow().UtcDateTime);

    /// <summary>A day holds personal data, of which no copy may stay in the unused parts of the file's pages.</summary>
    internal override async Task<DayRow?> LockDayAsync(Guid id, CancellationToken cancellation)
    {
        await Database.ExecuteSqlAsync($"PRAGMA secure_delete = FAST", cancellation);
        return await base.LockDayAsync(id, cancellation);
    }

    /// <summary>The file shrinks only when the write-ahead log is folded into it.</summary>
    internal override Task ReclaimSpaceAsync(CancellationToken cancellation) =>
        Database.ExecuteSqlAsync($"PRAGMA wal_checkpoint(TRUNCATE)", cancellation);

    private protected override Task<DateTime> LockPartAsync(
        string whole, string part, CancellationToken cancellation) => NowAsync(cancellation);

    /// <summary>For <c>dotnet ef</c>.</summary>
    internal sealed class DesignFactory : IDesignTimeDbContextFactory<SqliteDb>
    {
        public SqliteDb CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<SqliteDb>().UseSqlite().Options, TimeProvider.System);
    }
}
