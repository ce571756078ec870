using System.ComponentModel;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Jobs;
using Solver.Jobs.Access;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Webhooks;

/// <summary>Lets the operator see, repeat and discard the calls that have not arrived.</summary>
internal static class WebhookRoutes
{
    public static void MapWebhookRoutes(this IEndpointRouteBuilder app)
    {
        var calls = app.MapGroup("/api/webhook-calls").WithTags("Webhook");
        calls.MapGet("", ListAsync).WithName("listWebhookCalls")
            .WithSummary("List the calls that the receiver has not accepted yet")
            .ProducesProblem(StatusCodes.Status400BadRequest);
        calls.MapPost("/retry", RetryAsync).WithName("retryWebhookCalls").Needs(Right.Operate)
            .WithSummary("Send every call that has failed again now");
        calls.MapDelete("/{id:guid}", DiscardAsync).WithName("discardWebhookCall").Needs(Right.Operate)
            .WithSummary("Delete a call without sending it");
    }

    private static async Task<WebhookCallPage> ListAsync(
        WebhookLedger ledger,
        ServiceOptions options,
        CancellationToken cancellation,
        [Description("From 1.")] int page = 1,
        [Description("1 to 100.")] int pageSize = Paging.UsualSize)
    {
        var (calls, total) = await ledger.ListAsync(new Paging(page, pageSize).CountSkipped(), pageSize, cancellation);
        return new(options.Webhook is not null, calls, total);
    }

    private static async Task<NoContent> RetryAsync(WebhookLedger ledger, CancellationToken cancellation)
    {
        await ledger.RetryFailedAsync(cancellation);
        return TypedResults.NoContent();
    }

    private static async Task<NoContent> DiscardAsync(Guid id, WebhookLedger ledger, CancellationToken cancellation)
    {
        await ledger.DeleteAsync(id, cancellation);
        return TypedResults.NoContent();
    }
}
