using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Web.Sources;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Web;

/// <summary>Makes and revokes an input's read-only link.</summary>
internal static class ShareRoutes
{
    public static RouteGroupBuilder MapSharing(this RouteGroupBuilder group)
    {
        group.MapPut("/share", ShareAsync).WithSummary("The input's read-only link, made if it has none");
        group.MapDelete("/share", RevokeAsync).WithSummary("Revokes the input's read-only link");
        return group;
    }

    private static async Task<SharedLink> ShareAsync([AsParameters] JobInput source, ShareLedger ledger)
    {
        var token = await ledger.ShareAsync((await source.FindAsync()).Id, source.Cancellation);
        return new SharedLink(token ?? throw Refusals.NotFound("The job was deleted."));
    }

    private static async Task<NoContent> RevokeAsync([AsParameters] JobInput source, ShareLedger ledger)
    {
        await ledger.RevokeAsync((await source.FindAsync()).Id, source.Cancellation);
        return TypedResults.NoContent();
    }
}

/// <summary>A read-only link.</summary>
/// <param name="Token">Opens the page /courier/{token} and the routes under /api/shared/{token}.</param>
internal sealed record SharedLink(string Token);
