using Solver.Jobs.Ledgers;

namespace Solver.Api.Contracts;

/// <summary>One page of the webhook calls that have not been accepted yet, oldest first.</summary>
/// <param name="HasWebhook">Whether the server has an address to send them to.</param>
/// <param name="Calls">The calls on this page.</param>
/// <param name="Total">The number of calls on all pages.</param>
public sealed record WebhookCallPage(bool HasWebhook, IReadOnlyList<WebhookCall> Calls, int Total);
