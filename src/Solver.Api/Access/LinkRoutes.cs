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
            .WithSummary("Get the input's link, which is made if it has none")
            .ProducesProblem(StatusCodes.Status400BadRequest);
        group.MapDelete("/share", RevokeAsync).WithName("revokeInputLinks")
            .WithSummary("Revoke the input's links");
    }

    private static async Task<SharedLink> MakeAsync(
        [AsParameters] JobInput source,
        ShareLedger ledger,
        [Description("The courier's link, which can report progress, in place of the read-only one.")]
        bool courier = false,
        [Description("From now until the link stops working, such as 12h or 7d. Without it, that stays as it is.")]
        string? expiresIn = null)
    {
        TimeSpan? life = expiresIn is null ? null : Limits.ParseDuration(expiresIn);
        var input = await source.FindAsync();
        return await ledger.ShareAsync(input.Id, courier, life, source.Cancellation)
            ?? throw Refusals.NotFound(new Message("job.deleted", "The job was deleted."));
    }

    private static async Task<NoContent> RevokeAsync([AsParameters] JobInput source, ShareLedger ledger)
    {
        await ledger.RevokeAsync((await source.FindAsync()).Id, source.Cancellation);
        return TypedResults.NoContent();
    }
}
