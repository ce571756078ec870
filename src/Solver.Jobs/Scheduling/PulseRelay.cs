using System.Threading.Channels;
using MassTransit;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Messages;

namespace Solver.Jobs.Scheduling;

/// <summary>
/// Stores the <see cref="Pulse"/>s of a large cluster in batches, over one connection, and answers each.
/// </summary>
internal sealed partial class PulseRelay(WorkerLedger workers, ILogger<PulseRelay> logger) : BackgroundService
{
    /// <summary>More than can come between two batches.</summary>
    private const int MostWaiting = 256;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    private readonly Channel<(Guid Worker, TaskCompletionSource<Assignment?> Answer)> _waiting =
        Channel.CreateUnbounded<(Guid, TaskCompletionSource<Assignment?>)>();

    public Inbox Inbox => new("solver.relay", queue =>
    {
        queue.PrefetchCount = MostWaiting;
        queue.Handler<Pulse>(AnswerAsync);
    });

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (await _waiting.Reader.WaitToReadAsync(stoppingToken))
        {
            await Task.Delay(Pause, stoppingToken);
            var batch = new List<(Guid Worker, TaskCompletionSource<Assignment?> Answer)>();
            while (_waiting.Reader.TryRead(out var pulse))
            {
                batch.Add(pulse);
            }

            var assignments = await TryRelayAsync([.. batch.Select(pulse => pulse.Worker).Distinct()], stoppingToken);
            batch.ForEach(pulse => pulse.Answer.SetResult(assignments?[pulse.Worker]));
        }
    }

    private async Task<Dictionary<Guid, Assignment>?> TryRelayAsync(Guid[] workerIds, CancellationToken cancellation)
    {
        try
        {
            return await workers.RelayAsync(workerIds, cancellation);
        }
        catch (Exception error)
        {
            LogFailed(error.Message);
            return null;
        }
    }

    private async Task AnswerAsync(ConsumeContext<Pulse> delivery)
    {
        var answer = new TaskCompletionSource<Assignment?>(TaskCreationOptions.RunContinuationsAsynchronously);
        _waiting.Writer.TryWrite((delivery.Message.WorkerId, answer));
        if (await answer.Task.WaitAsync(delivery.CancellationToken) is { } assignment)
        {
            await delivery.RespondAsync(assignment);
        }
    }

    [LoggerMessage(LogLevel.Debug, "Heartbeats could not be relayed, so their workers will store them: {Reason}")]
    private partial void LogFailed(string reason);
}
