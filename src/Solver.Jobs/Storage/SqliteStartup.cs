using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Solver.Jobs.Storage;

/// <summary>Takes the data folder for this process alone, and brings its tables up to date.</summary>
internal sealed class SqliteStartup(Store store, ServiceOptions options) : IStoreStartup, IDisposable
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
}
