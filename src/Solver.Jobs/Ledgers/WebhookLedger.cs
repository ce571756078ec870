using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>An event that the webhook's receiver has not accepted yet.</summary>
/// <param name="Id">Every attempt sends it in the header webhook-id.</param>
/// <param name="Type">The event's type.</param>
/// <param name="Body">The JSON that is sent.</param>
/// <param name="CreatedAt">When the event happened.</param>
/// <param name="Attempts">How often it has been sent.</param>
/// <param name="NextAttemptAt">When it is sent again; null if it was given up.</param>
/// <param name="Error">Why its last attempt failed.</param>
public sealed record WebhookCall(
    Guid Id, string Type, string Body, DateTime CreatedAt, int Attempts, DateTime? NextAttemptAt, string? Error);

/// <summary>How many calls there are in each state.</summary>
/// <param name="Waiting">No attempt has failed yet.</param>
/// <param name="Failing">An attempt has failed, and another is planned.</param>
/// <param name="GivenUp">No further attempt is planned.</param>
/// <param name="Due">Those of the first two states that may be sent now.</param>
public sealed record WebhookBacklog(int Waiting, int Failing, int GivenUp, int Due);

/// <summary>Hands the calls of the <see cref="WebhookOutbox"/> to senders, and records how they fared.</summary>
public sealed class WebhookLedger(Store store)
{
    public Task<WebhookBacklog> CountAsync(CancellationToken cancellation) => store.ReadAsync(
        async db =>
        {
            var now = await db.NowAsync(cancellation);
            var backlogs = await db.WebhookCalls.GroupBy(_ => true)
                .Select(calls => new WebhookBacklog(
                    calls.Count(call => call.DueAt != null && call.Error == null),
                    calls.Count(call => call.DueAt != null && call.Error != null),
                    calls.Count(call => call.DueAt == null),
                    calls.Count(call => call.DueAt <= now)))
                .ToListAsync(cancellation);
            return backlogs.SingleOrDefault() ?? new(0, 0, 0, 0);
        },
        cancellation);

    /// <summary>The oldest first, and how many calls there are in all.</summary>
    public Task<(List<WebhookCall> Calls, int Total)> ListAsync(int skip, int take, CancellationToken cancellation) =>
        store.ReadAsync(
            async db =>
            {
                var rows = await db.WebhookCalls.OrderBy(call => call.CreatedAt).ThenBy(call => call.Id)
                    .Skip(skip).Take(take).ToListAsync(cancellation);
                return (rows.ConvertAll(CallOf), await db.WebhookCalls.CountAsync(cancellation));
            },
            cancellation);

    /// <summary>
    /// Begins an attempt at some due calls. If its outcome is not recorded within the lease, as when the process is
    /// killed, they are due again.
    /// </summary>
    public Task<List<WebhookCall>> ClaimAsync(int most, TimeSpan lease, CancellationToken cancellation) =>
        store.WriteAsync(
            async db =>
            {
                await db.LockAsync("webhook calls", cancellation);
                var now = await db.NowAsync(cancellation);
                var due = db.WebhookCalls.Where(call => call.DueAt <= now).OrderBy(call => call.DueAt);
                var ids = await due.Select(call => call.Id).Take(most).ToListAsync(cancellation);

                // A sender whose lease has run out may delete one of them at any moment, so no row is tracked.
                var claimed = db.WebhookCalls.Where(call => ids.Contains(call.Id));
                var leaseEnd = now + lease;
                await claimed.ExecuteUpdateAsync(
                    set => set
                        .SetProperty(call => call.DueAt, leaseEnd)
                        .SetProperty(call => call.Attempts, call => call.Attempts + 1),
                    cancellation);
                return (await claimed.ToListAsync(cancellation)).ConvertAll(CallOf);
            },
            cancellation);

    /// <summary>Records a failed attempt, and plans the next after a pause. No pause gives the call up.</summary>
    public Task FailAsync(Guid id, string error, TimeSpan? pause, CancellationToken cancellation) => store.ExecuteAsync(
        async db =>
        {
            var dueAt = await db.NowAsync(cancellation) + pause;
            return await db.WebhookCalls.Where(call => call.Id == id).ExecuteUpdateAsync(
                set => set.SetProperty(call => call.Error, error).SetProperty(call => call.DueAt, dueAt), cancellation);
        },
        cancellation);

    /// <summary>Forgets a call that was accepted, or that the operator no longer wants.</summary>
    public Task DeleteAsync(Guid id, CancellationToken cancellation) => store.ExecuteAsync(
        db => db.WebhookCalls.Where(call => call.Id == id).ExecuteDeleteAsync(cancellation), cancellation);

    /// <summary>Makes every call that has failed due now, with all its attempts before it again.</summary>
    public Task RetryFailedAsync(CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            await db.LockAsync("webhook calls", cancellation);
            var now = await db.NowAsync(cancellation);
            await db.WebhookCalls.Where(call => call.Error != null).ExecuteUpdateAsync(
                set => set.SetProperty(call => call.DueAt, now).SetProperty(call => call.Attempts, 0), cancellation);
        },
        cancellation);

    private static WebhookCall CallOf(WebhookCallRow row) =>
        new(row.Id, row.Type, row.Body, row.CreatedAt, row.Attempts, row.DueAt, row.Error);
}
