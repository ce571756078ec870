using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Web.Sources;

/// <summary>An input named by the secret in one of its links.</summary>
internal sealed record SharedInput(
    [FromRoute(Name = "token")] string Token, Store Store, ProblemCache Problems, CancellationToken Cancellation)
    : IInputSource
{
    public async Task<InputRow> FindAsync() =>
        await Store.ReadAsync(
            db => db.Inputs.SingleOrDefaultAsync(
                input => input.ShareToken == Token || input.CourierToken == Token, Cancellation),
            Cancellation)
        ?? throw new DeadLinkException();

    public bool MayReport(InputRow input) => input.CourierToken == Token;
}
