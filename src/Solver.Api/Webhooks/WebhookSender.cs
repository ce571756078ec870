using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;
using Solver.Api.Common;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Telemetry;

namespace Solver.Api.Webhooks;

/// <summary>Sends the stored calls that are due. Each is deleted only once the receiver has accepted it.</summary>
internal sealed partial class WebhookSender : Chore
{
    private const int CallsAtOnce = 16;

    /// <summary>After this long, another process takes over the calls of one that has died.</summary>
    private static readonly TimeSpan Lease = WebhookClient.LongestAttempt + TimeSpan.FromSeconds(5);

    private readonly WebhookLedger _ledger;
    private readonly WebhookClient _client;
    private WebhookBacklog _backlog = new(0, 0, 0, 0);

    public WebhookSender(
        WebhookLedger ledger, WebhookClient client, IMeterFactory meters, ILogger<WebhookSender> logger)
        : base(TimeSpan.FromSeconds(1), logger)
    {
        _ledger = ledger;
        _client = client;
        meters.Create(Signals.Name).CreateObservableGauge<int>(
            "solver.webhook.calls",
            () =>
            [
                new(_backlog.Waiting, Signals.Label("state", "waiting")),
                new(_backlog.Failing, Signals.Label("state", "failing")),
                new(_backlog.GivenUp, Signals.Label("state", "given_up")),
            ],
            description: "Webhook calls that the receiver has not accepted yet.");
    }

    public override async Task RunOnceAsync(CancellationToken cancellation)
    {
        while ((_backlog = await _ledger.CountAsync(cancellation)).Due > 0)
        {
            var calls = await _ledger.ClaimAsync(CallsAtOnce, Lease, cancellation);
            await Task.WhenAll(calls.Select(call => AttemptAsync(call, cancellation)));
        }
    }

    [LoggerMessage(LogLevel.Warning, "Attempt {Attempt} at webhook call {Id} ({Type}) failed. {Cause}")]
    private static partial void LogFailed(ILogger logger, int attempt, Guid id, string type, string cause);

    [LoggerMessage(LogLevel.Error, "Webhook call {Id} is given up. 'solver webhooks --retry' sends it again.")]
    private static partial void LogGivenUp(ILogger logger, Guid id);

    private async Task AttemptAsync(WebhookCall call, CancellationToken cancellation)
    {
        if (await _client.SendAsync(call, cancellation) is not { } failure)
        {
            await _ledger.DeleteAsync(call.Id, cancellation);
            return;
        }

        var pause = BackOff.After(call.Attempts, failure, Random.Shared);
        await _ledger.FailAsync(call.Id, failure.Cause, pause, cancellation);
        LogFailed(Logger, call.Attempts, call.Id, call.Type, failure.Cause);
        if (pause is null)
        {
            LogGivenUp(Logger, call.Id);
        }
    }
}
