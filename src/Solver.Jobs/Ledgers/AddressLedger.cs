using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;
using Solver.Roads.Addresses;

namespace Solver.Jobs.Ledgers;

/// <summary>The address book in the store, which all API processes share.</summary>
public sealed class AddressLedger(Store store) : IAddressBook
{
    /// <summary>Each key is a parameter of the query.</summary>
    private const int KeysPerQuery = 1000;

    public async Task<IReadOnlyDictionary<string, string>> ReadAsync(
        IReadOnlyList<string> keys, CancellationToken cancellation)
    {
        var rows = new List<AddressRow>();
        foreach (var some in keys.Chunk(KeysPerQuery))
        {
            var found = await store.ReadAsync(
                db => db.Addresses.Where(row => some.Contains(row.Key)).ToListAsync(cancellation), cancellation);
            rows.AddRange(found);
        }

        return rows.ToDictionary(row => row.Key, row => row.Text);
    }

    public Task WriteAsync(string key, string? text, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            await db.LockAsync("addresses", cancellation);
            await db.Addresses.Where(row => row.Key == key).ExecuteDeleteAsync(cancellation);
            if (text is not null)
            {
                db.Addresses.Add(new AddressRow { Key = key, Text = text });
            }
        },
        cancellation);

    /// <summary>Forgets every address and every correction.</summary>
    public Task ClearAsync(CancellationToken cancellation) =>
        store.ExecuteAsync(db => db.Addresses.ExecuteDeleteAsync(cancellation), cancellation);
}
