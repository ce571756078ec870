using System.Diagnostics;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Solver.Core.Problems;
using Solver.Jobs;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Messages;

namespace Solver.Worker;

/// <summary>Keeps this worker's row alive, and its passes in step with those that the store has for it.</summary>
internal sealed partial class Heartbeat(
    WorkerIdentity worker,
    ServiceOptions options,
    Presence presence,
    WorkerLedger ledger,
    RunningPasses running,
    IBrokerStatus broker,
    Messenger messenger,
    ILogger<Heartbeat> logger) : BackgroundService
{
    /// <summary>
    /// How long a pass that was found in the store waits for its message, while the broker seems well.
    /// </summary>
    private static readonly TimeSpan MessageOverdue = TimeSpan.FromMilliseconds(900);

    /// <summary>When each pass that is still queued was first seen.</summary>
    private Dictionary<Guid, long> _queuedSince = [];

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        if (ExecuteTask is null)
        {
            return;
        }

        try
        {
            // The row goes last, or the scheduler would write off the passes that are still being stored.
            await running.CloseAsync().WaitAsync(cancellationToken);
            await ledger.RemoveAsync(worker.Id, seenAt: null, cancellationToken);
            await messenger.SendAsync(new ThreadsFreed(worker.Id));
        }
        catch (Exception error)
        {
            LogNoStore(error.GetBaseException().Message);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(presence.Interval);
        var unannounced = false;
        var reachedStore = true;
        do
        {
            try
            {
                var heldBefore = running.Ids;
                var (assignment, isNew) = await presence.BeatAsync(stoppingToken);
                if (timer.Period != presence.Interval)
                {
                    timer.Period = presence.Interval;
                }

                if (isNew)
                {
                    LogJoined(worker.Name, options.Threads);
                    unannounced = true;
                }

                if (unannounced && broker.Trouble is null)
                {
                    messenger.Post(new ThreadsFreed(worker.Id));
                    unannounced = false;
                }

                await ReconcileAsync(heldBefore, assignment.Passes, stoppingToken);
                reachedStore = true;
            }
            catch (Exception) when (stoppingToken.IsCancellationRequested)
            {
                // A call that the stop cuts off fails in any way, which the host would log as a crash.
                return;
            }
            catch (Exception error)
            {
                if (reachedStore)
                {
                    LogNoStore(error.GetBaseException().Message);
                }

                reachedStore = false;
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    /// <summary>
    /// Stops passes whose row is gone or unwanted, tells the others of better tours, starts those whose message has not
    /// come, and deletes rows whose pass ended while the store was away.
    /// </summary>
    private async Task ReconcileAsync(
        IReadOnlyList<Guid> heldBefore, IReadOnlyList<AssignedPass> rows, CancellationToken cancellation)
    {
        foreach (var row in rows)
        {
            running.TellBest(row.Id, Score.Of(row.Unassigned, row.BestTime, row.BestDriving, row.BestSortKey));
        }

        foreach (var id in heldBefore.Except(rows.Where(row => row.Wanted).Select(row => row.Id)))
        {
            running.Stop(id);
        }

        _queuedSince = rows.Where(row => !row.Started)
            .ToDictionary(row => row.Id, row => _queuedSince.GetValueOrDefault(row.Id, Stopwatch.GetTimestamp()));
        foreach (var (id, since) in _queuedSince)
        {
            if (broker.IsRemote && (broker.Trouble is not null || Stopwatch.GetElapsedTime(since) > MessageOverdue))
            {
                running.Start(id, PassSource.Store);
            }
        }

        foreach (var id in rows.Where(row => row.Started).Select(row => row.Id).Except(heldBefore).Except(running.Ids))
        {
            await ledger.DropPassAsync(id, cancellation);
        }
    }

    [LoggerMessage(LogLevel.Information, "Worker {Name} takes passes on {Threads} threads.")]
    private partial void LogJoined(string name, int threads);

    [LoggerMessage(LogLevel.Warning, "The worker cannot reach the store: {Reason}")]
    private partial void LogNoStore(string reason);
}
