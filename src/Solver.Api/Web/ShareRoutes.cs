using System.Buffers.Text;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Microsoft.EntityFrameworkCore;
using Solver.Api.Web.Sources;

namespace Solver.Api.Web;

/// <summary>Makes and revokes an input's read-only link.</summary>
internal static class ShareRoutes
{
    private const int TokenBytes = 18;

    public static RouteGroupBuilder MapSharing(this RouteGroupBuilder group)
    {
        group.MapPut("/share", ShareAsync).WithSummary("The input's read-only link, made if it has none");
        group.MapDelete("/share", RevokeAsync).WithSummary("Revokes the input's read-only link");
        return group;
    }

    private static async Task<SharedLink> ShareAsync([AsParameters] JobInput source)
    {
        var id = (await source.FindAsync()).Id;
        var fresh = Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(TokenBytes));
        var token = await source.Store.WriteAsync(
            async db =>
            {
                var input = db.Inputs.Where(row => row.Id == id);
                await input.ExecuteUpdateAsync(
                    set => set.SetProperty(row => row.ShareToken, row => row.ShareToken ?? fresh), source.Cancellation);
                return await input.Select(row => row.ShareToken).SingleOrDefaultAsync(source.Cancellation);
            },
            source.Cancellation);
        return new SharedLink(token ?? throw Refusals.NotFound("The job was deleted."));
    }

    private static async Task<NoContent> RevokeAsync([AsParameters] JobInput source)
    {
        var id = (await source.FindAsync()).Id;
        await source.Store.WriteAsync(
            db => db.Inputs
                .Where(row => row.Id == id)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.ShareToken, (string?)null), source.Cancellation),
            source.Cancellation);
        return TypedResults.NoContent();
    }
}

/// <summary>A read-only link.</summary>
/// <param name="Token">Opens the page /courier/{token} and the routes under /api/shared/{token}.</param>
internal sealed record SharedLink(string Token);
