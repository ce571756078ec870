using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace Solver.Jobs.Storage;

/// <summary>Takes the data folder for this process alone, and brings its tables up to date.</summary>
internal sealed partial class SqliteStartup(Store store, ServiceOptions options, ILogger<SqliteStartup> logger)
    : IStoreStartup, IDisposable
{
    private FileStream? _claim;

    public async Task PrepareAsync(CancellationToken cancellation)
    {
        Directory.CreateDirectory(options.DataFolder);
        var claim = Path.Combine(options.DataFolder, "solver.lock");
        try
        {
            _claim = new FileStream(claim, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException error) when (File.Exists(claim))
        {
            throw new IOException(
                $"Another `solver serve` is using {options.DataFolder}; give this one its own --data.", error);
        }

        await using var db = store.Open();

        // Whatever an earlier process left is stale: a killed migration's lock, its worker, its passes, its uploads.
        await db.Database.ExecuteSqlAsync($"DROP TABLE IF EXISTS __EFMigrationsLock", cancellation);
        await ShrinkOnDeleteAsync(db, cancellation);
        await db.Database.ExecuteSqlAsync($"PRAGMA journal_mode = WAL", cancellation);
        await db.Database.MigrateAsync(cancellation);
        await db.Passes.ExecuteDeleteAsync(cancellation);
        await db.Workers.ExecuteDeleteAsync(cancellation);
        await db.Jobs.Where(job => job.UploadId != null)
            .ExecuteUpdateAsync(set => set.SetProperty(job => job.UploadSeenAt, DateTime.UnixEpoch), cancellation);
    }

    /// <summary>Closes the pooled connections, which folds the write-ahead log into the one database file.</summary>
    public void Dispose()
    {
        using var db = store.Open();
        SqliteConnection.ClearPool((SqliteConnection)db.Database.GetDbConnection());
        _claim?.Dispose();
    }

    /// <summary>A file made without <c>auto_vacuum</c> takes the setting only by being written anew, once.</summary>
    private async Task ShrinkOnDeleteAsync(SolverDb db, CancellationToken cancellation)
    {
        try
        {
            var mode = db.Database.SqlQuery<int>($"SELECT auto_vacuum AS Value FROM pragma_auto_vacuum");
            if (await mode.SingleAsync(cancellation) == 0)
            {
                await db.Database.ExecuteSqlAsync($"PRAGMA auto_vacuum = FULL; VACUUM", cancellation);
            }
        }
        catch (SqliteException error) when (error.IsDiskFull())
        {
            LogNotRewritten();
        }
    }

    [LoggerMessage(LogLevel.Warning, "The disk has no room for a copy of the store, so deleting cannot shrink it yet.")]
    private partial void LogNotRewritten();
}
