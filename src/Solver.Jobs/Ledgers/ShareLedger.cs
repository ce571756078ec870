using System.Buffers.Text;
using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;

namespace Solver.Jobs.Ledgers;

/// <summary>Makes and revokes the secrets in inputs' read-only links.</summary>
public sealed class ShareLedger(Store store)
{
    private const int TokenBytes = 18;

    /// <summary>The input's token, made if it has none; null if its job was deleted.</summary>
    public Task<string?> ShareAsync(long inputId, CancellationToken cancellation)
    {
        var fresh = Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(TokenBytes));
        return store.WriteAsync(
            async db =>
            {
                var input = db.Inputs.Where(row => row.Id == inputId);
                await input.ExecuteUpdateAsync(
                    set => set.SetProperty(row => row.ShareToken, row => row.ShareToken ?? fresh), cancellation);
                return await input.Select(row => row.ShareToken).SingleOrDefaultAsync(cancellation);
            },
            cancellation);
    }

    public Task RevokeAsync(long inputId, CancellationToken cancellation) => store.WriteAsync(
        db => db.Inputs.Where(row => row.Id == inputId)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.ShareToken, (string?)null), cancellation),
        cancellation);
}
