using System.Buffers.Text;
using System.Linq.Expressions;
using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Query;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>Makes and revokes the secrets in inputs' links. To share an input is to make a link to it.</summary>
public sealed class ShareLedger(Store store)
{
    private const int TokenBytes = 18;

    /// <summary>The token of the input's read-only link, made if it has none; null if its job was deleted.</summary>
    public Task<string?> ShareAsync(long inputId, CancellationToken cancellation) => TokenAsync(
        inputId,
        row => row.ShareToken,
        (set, fresh) => set.SetProperty(row => row.ShareToken, row => row.ShareToken ?? fresh),
        cancellation);

    /// <summary>
    /// The same for its courier's link. That is a token of its own, so a read-only link never gains a right.
    /// </summary>
    public Task<string?> ShareWithCourierAsync(long inputId, CancellationToken cancellation) => TokenAsync(
        inputId,
        row => row.CourierToken,
        (set, fresh) => set.SetProperty(row => row.CourierToken, row => row.CourierToken ?? fresh),
        cancellation);

    /// <summary>Revokes both links.</summary>
    public Task RevokeAsync(long inputId, CancellationToken cancellation) => store.WriteAsync(
        db => db.Inputs.Where(row => row.Id == inputId).ExecuteUpdateAsync(
            set => set.SetProperty(row => row.ShareToken, (string?)null)
                .SetProperty(row => row.CourierToken, (string?)null),
            cancellation),
        cancellation);

    internal static string NewToken() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(TokenBytes));

    private Task<string?> TokenAsync(
        long inputId,
        Expression<Func<InputRow, string?>> token,
        Action<UpdateSettersBuilder<InputRow>, string> setIfNone,
        CancellationToken cancellation)
    {
        var fresh = NewToken();
        return store.WriteAsync(
            async db =>
            {
                var input = db.Inputs.Where(row => row.Id == inputId);
                await input.ExecuteUpdateAsync(set => setIfNone(set, fresh), cancellation);
                return await input.Select(token).SingleOrDefaultAsync(cancellation);
            },
            cancellation);
    }
}
