using System.ComponentModel;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Common;
using Solver.Core.Messages;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Access;

/// <summary>Makes and revokes an input's links.</summary>
internal static class LinkRoutes
{
    public static void MapLinkRoutes(this RouteGroupBuilder group)
    {
        group.MapPut("/share", MakeAsync).WithName("makeInputLink")
            .WithSummary("The input's link, made if it has none");
        group.MapDelete("/share", RevokeAsync).WithName("revokeInputLinks")
            .WithSummary("Revokes the input's links");
    }

    private static async Task<SharedLink> MakeAsync(
        [AsParameters] JobInput source,
        ShareLedger ledger,
        [Description("The courier's link, which can report progress, in place of the read-only one.")]
        bool courier = false)
    {
        var id = (await source.FindAsync()).Id;
        var token = courier
            ? await ledger.ShareWithCourierAsync(id, source.Cancellation)
            : await ledger.ShareAsync(id, source.Cancellation);
        return new SharedLink(token ?? throw Refusals.NotFound(new Message("job.deleted", "The job was deleted.")));
    }

    private static async Task<NoContent> RevokeAsync([AsParameters] JobInput source, ShareLedger ledger)
    {
        await ledger.RevokeAsync((await source.FindAsync()).Id, source.Cancellation);
        return TypedResults.NoContent();
    }
}

/// <summary>A link to one input.</summary>
/// <param name="Token">Opens the page /courier/{token} and the routes under /api/shared/{token}.</param>
internal sealed record SharedLink(string Token);
