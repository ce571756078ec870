using System.Buffers.Text;
using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;

namespace Solver.Jobs.Ledgers;

/// <summary>A link to one input.</summary>
/// <param name="Token">Opens the page /courier/{token} and the routes under /api/shared/{token}.</param>
/// <param name="ExpiresAt">When it stops working; null if it works until it is revoked.</param>
public sealed record SharedLink(string Token, DateTime? ExpiresAt);

/// <summary>Makes and revokes the secrets in inputs' links. To share an input is to make a link to it.</summary>
public sealed partial class ShareLedger(Store store)
{
    private const int TokenBytes = 18;

    /// <summary>An input's link, which is made if it has none that still works; null if its job was deleted.</summary>
    /// <param name="inputId">The input.</param>
    /// <param name="isForCourier">
    /// Whether the link may report. That is a token of its own, so a read-only link never gains a right.
    /// </param>
    /// <param name="life">From now until the link is to expire; null leaves that as it is.</param>
    /// <param name="cancellation">Gives up.</param>
    public Task<SharedLink?> ShareAsync(
        long inputId, bool isForCourier, TimeSpan? life, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            await db.LockAsync($"links {inputId}", cancellation);
            var now = await db.NowAsync(cancellation);
            var input = db.Inputs.Where(row => row.Id == inputId);
            var stored = isForCourier
                ? input.Where(row => row.CourierToken != null)
                    .Select(row => new SharedLink(row.CourierToken!, row.CourierExpiresAt))
                : input.Where(row => row.ShareToken != null)
                    .Select(row => new SharedLink(row.ShareToken!, row.ShareExpiresAt));
            var earlier = await stored.SingleOrDefaultAsync(cancellation);
            var working = earlier is null || earlier.ExpiresAt <= now ? new(NewToken(), null) : earlier;
            var (token, expiresAt) = life is null ? working : working with { ExpiresAt = now + life };
            await input.ExecuteUpdateAsync(
                set => _ = isForCourier
                    ? set.SetProperty(row => row.CourierToken, token)
                        .SetProperty(row => row.CourierExpiresAt, expiresAt)
                    : set.SetProperty(row => row.ShareToken, token).SetProperty(row => row.ShareExpiresAt, expiresAt),
                cancellation);
            return await stored.SingleOrDefaultAsync(cancellation);
        },
        cancellation);

    /// <summary>Revokes both links.</summary>
    public Task RevokeAsync(long inputId, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            await db.LockAsync($"links {inputId}", cancellation);
            await db.Inputs.Where(row => row.Id == inputId).ExecuteUpdateAsync(
                set => set.SetProperty(row => row.ShareToken, (string?)null)
                    .SetProperty(row => row.ShareExpiresAt, (DateTime?)null)
                    .SetProperty(row => row.CourierToken, (string?)null)
                    .SetProperty(row => row.CourierExpiresAt, (DateTime?)null),
                cancellation);
        },
        cancellation);

    internal static string NewToken() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(TokenBytes));
}
