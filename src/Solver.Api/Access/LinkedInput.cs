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
        var input = await Store.ReadAsync(
            db => db.Inputs.SingleOrDefaultAsync(
                row => row.ShareToken == Token || row.CourierToken == Token, Cancellation),
            Cancellation);
        return Kinds.DemandKnown(
            input ?? throw new DeadLinkException(new("link.dead", "This link was revoked, or its job was deleted.")));
    }

    public bool MayReport(InputRow input) => input.CourierToken == Token;
}
