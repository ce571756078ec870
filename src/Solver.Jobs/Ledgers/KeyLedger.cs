using System.Buffers.Text;
using System.Linq.Expressions;
using System.Security.Cryptography;
using System.Text;
using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Access;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>Makes, finds and revokes named API keys. Nothing is cached, so a revocation holds at once.</summary>
public sealed class KeyLedger(Store store) : INamedKeys
{
    /// <summary>It lets secret scanners recognise a key, and spares other texts a query.</summary>
    private const string Prefix = "solver_";

    private const int SecretBytes = 32;

    public Task<List<NamedKey>> ListAsync(CancellationToken cancellation) => ListAsync(_ => true, cancellation);

    /// <summary>Makes a key, and gives it with its secret; null if the name is taken.</summary>
    public async Task<(NamedKey Key, string Secret)?> AddAsync(
        string name, bool isReadOnly, CancellationToken cancellation)
    {
        var secret = Prefix + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(SecretBytes));
        await store.WriteAsync(
            async db =>
            {
                await db.LockAsync("keys", cancellation);
                if (!await db.Keys.AnyAsync(key => key.Name == name, cancellation))
                {
                    db.Keys.Add(new()
                    {
                        Id = Guid.NewGuid(),
                        Name = name,
                        Hash = HashOf(secret),
                        IsReadOnly = isReadOnly,
                        CreatedAt = await db.NowAsync(cancellation),
                    });
                }
            },
            cancellation);
        return await FindAsync(secret, cancellation) is { } made ? (made, secret) : null;
    }

    /// <returns>False if there was no such key.</returns>
    public async Task<bool> RevokeAsync(string name, CancellationToken cancellation)
    {
        // Kept across tries: one whose commit went through unheard leaves the next nothing to find.
        var found = false;
        await store.WriteAsync(
            async db => found |= await db.Keys.Where(key => key.Name == name).ExecuteDeleteAsync(cancellation) > 0,
            cancellation);
        return found;
    }

    public async Task<NamedKey?> FindAsync(string secret, CancellationToken cancellation)
    {
        if (!secret.StartsWith(Prefix, StringComparison.Ordinal))
        {
            return null;
        }

        var hash = HashOf(secret);
        return (await ListAsync(key => key.Hash == hash, cancellation)).SingleOrDefault();
    }

    public async Task<NamedKey?> FindAsync(Guid id, CancellationToken cancellation) =>
        (await ListAsync(key => key.Id == id, cancellation)).SingleOrDefault();

    private static string HashOf(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    private Task<List<NamedKey>> ListAsync(Expression<Func<KeyRow, bool>> which, CancellationToken cancellation) =>
        store.ReadAsync(
            db => db.Keys.Where(which).OrderBy(key => key.CreatedAt)
                .Select(key => new NamedKey(key.Id, key.Name, key.IsReadOnly, key.CreatedAt))
                .ToListAsync(cancellation),
            cancellation);
}
