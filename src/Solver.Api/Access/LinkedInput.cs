using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using Solver.Api.Kinds;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Access;

/// <summary>An input named by the secret in one of its links.</summary>
internal sealed record LinkedInput(
    [FromRoute(Name = "token")] string Token, Store Store, InputKinds Kinds, CancellationToken Cancellation)
    : IInputSource
{
    public async Task<InputRow> FindAsync()
    {
        var input = await Store.ReadAsync(FindUnlessExpiredAsync, Cancellation);
        return Kinds.DemandKnown(
            input ?? throw new DeadLinkException(
                new("link.dead", "This link has expired or was revoked, or its job was deleted.")));
    }

    public bool MayReport(InputRow input) => input.CourierToken == Token;

    private async Task<InputRow?> FindUnlessExpiredAsync(SolverDb db)
    {
        var input = await db.Inputs.SingleOrDefaultAsync(
            row => row.ShareToken == Token || row.CourierToken == Token, Cancellation);
        var expiresAt = input?.CourierToken == Token ? input.CourierExpiresAt : input?.ShareExpiresAt;
        return expiresAt is not null && expiresAt <= await db.NowAsync(Cancellation) ? null : input;
    }
}
