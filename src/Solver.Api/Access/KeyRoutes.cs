using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Jobs.Access;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Access;

/// <summary>Lets the operator make, list and revoke named keys.</summary>
internal static class KeyRoutes
{
    private const int LongestName = 64;
    private const int LongestBody = 4096;

    public static void MapKeyRoutes(this IEndpointRouteBuilder app)
    {
        var keys = app.MapGroup("/api/keys").WithTags("Keys").Needs(Right.Operate);
        keys.MapGet("", (KeyLedger ledger, CancellationToken cancellation) => ledger.ListAsync(cancellation))
            .WithName("listKeys").WithSummary("List the named keys, without their secrets");
        keys.MapPost("", AddAsync).WithName("addKey").WithSummary("Make a named key")
            .WithMetadata(new RequestSizeLimitAttribute(LongestBody))
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status409Conflict);
        keys.MapDelete("/{name}", RevokeAsync).WithName("revokeKey")
            .WithSummary("Revoke a named key, and end its sessions")
            .ProducesProblem(StatusCodes.Status404NotFound);
    }

    private static async Task<Created<MadeKey>> AddAsync(
        KeyRequest asked, HttpContext http, ApiKey mainKey, KeyLedger ledger)
    {
        var (name, isReadOnly) = asked;
        if (!mainKey.IsRequired)
        {
            throw Refusals.Conflict(
                new Message(
                    "key.noMainKey",
                    "This server lets everyone in, so a named key would guard nothing. Start it with SOLVER_API_KEY."));
        }

        if (!IsName(name))
        {
            throw Refusals.BadRequest(
                new Message(
                    "key.badName", $"A key's name is 1 to {LongestName} letters, digits, hyphens and underscores."));
        }

        var (key, secret) = await ledger.AddAsync(name, isReadOnly, http.RequestAborted)
            ?? throw Refusals.Conflict(new Message("key.nameTaken", $"There is a key named '{name}' already."));
        http.Response.Headers.CacheControl = "no-store";
        return TypedResults.Created((string?)null, new MadeKey(key, secret));
    }

    private static async Task<NoContent> RevokeAsync(string name, KeyLedger ledger, CancellationToken cancellation) =>
        IsName(name) && await ledger.RevokeAsync(name, cancellation)
            ? TypedResults.NoContent()
            : throw Refusals.NotFound(new Message("key.unknown", $"There is no key named '{PlainText.Of(name)}'."));

    private static bool IsName(string? name) =>
        name?.Length is > 0 and <= LongestName && name.All(sign => char.IsLetterOrDigit(sign) || sign is '-' or '_');
}
