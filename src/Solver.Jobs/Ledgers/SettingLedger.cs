using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;

namespace Solver.Jobs.Ledgers;

/// <summary>What the service remembers for its users, as JSON under a key.</summary>
public sealed class SettingLedger(Store store)
{
    public Task<string?> ReadAsync(string key, CancellationToken cancellation) => store.ReadAsync(
        db => db.Settings.Where(row => row.Key == key).Select(row => row.Body).SingleOrDefaultAsync(cancellation),
        cancellation);

    public Task WriteAsync(string key, string json, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            await db.LockAsync($"setting {key}", cancellation);
            await db.Settings.Where(row => row.Key == key).ExecuteDeleteAsync(cancellation);
            db.Settings.Add(new() { Key = key, Body = json });
        },
        cancellation);
}
