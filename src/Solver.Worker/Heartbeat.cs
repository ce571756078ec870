using MassTransit;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Solver.Jobs;
using Solver.Jobs.Messages;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Worker;

/// <summary>Keeps this worker's row alive, and stops the passes that the store no longer wants.</summary>
internal sealed partial class Heartbeat(
    WorkerIdentity worker,
    ServiceOptions options,
    Store store,
    RunningPasses running,
    IBusControl bus,
    Messenger messenger,
    ILogger<Heartbeat> logger) : BackgroundService
{
    /// <summary>Also the longest that a pass runs on after a cancel.</summary>
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(500);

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
            await store.WriteAsync(db => OwnRow(db).ExecuteDeleteAsync(cancellationToken), cancellationToken);
            await messenger.SendAsync(new ThreadsFreed(worker.Id));
        }
        catch (Exception error)
        {
            LogNoStore(error.Message);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval);
        var wasListening = false;
        do
        {
            try
            {
                var listening = bus.CheckHealth().Status == BusHealthStatus.Healthy;
                var joined = await store.WriteAsync(db => BeatAsync(db, listening, stoppingToken), stoppingToken);
                if (listening && (joined || !wasListening))
                {
                    LogJoined(worker.Name, options.Threads);
                    await messenger.SendAsync(new ThreadsFreed(worker.Id));
                }

                wasListening = listening;
                await ReconcileAsync(stoppingToken);
            }
            catch (Exception error) when (!stoppingToken.IsCancellationRequested)
            {
                LogNoStore(error.Message);
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    /// <returns>Whether the row is new: at the start, or after the scheduler took this worker for dead.</returns>
    private async Task<bool> BeatAsync(SolverDb db, bool listening, CancellationToken cancellation)
    {
        var now = await db.NowAsync(cancellation);
        var found = await OwnRow(db).ExecuteUpdateAsync(
            set => set.SetProperty(row => row.SeenAt, now).SetProperty(row => row.Listening, listening), cancellation);
        if (found == 0)
        {
            db.Workers.Add(new WorkerRow
            {
                Id = worker.Id,
                Name = worker.Name,
                Threads = options.Threads,
                MemoryBytes = options.MemoryBytes,
                Listening = listening,
                SeenAt = now,
            });
        }

        return found == 0;
    }

    /// <summary>
    /// Stops passes whose row is gone or unwanted, and deletes rows whose pass ended while the store was away.
    /// </summary>
    private async Task ReconcileAsync(CancellationToken cancellation)
    {
        var heldBefore = running.Ids;
        var rows = await store.ReadAsync(
            db => db.Passes.Where(pass => pass.WorkerId == worker.Id).Select(pass => new
            {
                pass.Id,
                Started = pass.StartedAt != null,
                Wanted = !pass.StopRequested
                    && pass.Input.Job.EndedAt == null
                    && db.Inputs.Where(InputFilters.IsOpen).Any(input => input.Id == pass.InputId),
            }).ToListAsync(cancellation),
            cancellation);
        foreach (var id in heldBefore.Except(rows.Where(row => row.Wanted).Select(row => row.Id)))
        {
            running.Stop(id);
        }

        foreach (var id in rows.Where(row => row.Started).Select(row => row.Id).Except(running.Ids))
        {
            await store.WriteAsync(
                db => db.Passes.Where(pass => pass.Id == id).ExecuteDeleteAsync(cancellation), cancellation);
        }
    }

    private IQueryable<WorkerRow> OwnRow(SolverDb db) => db.Workers.Where(row => row.Id == worker.Id);

    [LoggerMessage(LogLevel.Information, "Worker {Name} takes passes on {Threads} threads.")]
    private partial void LogJoined(string name, int threads);

    [LoggerMessage(LogLevel.Warning, "The worker cannot reach the store: {Reason}")]
    private partial void LogNoStore(string reason);
}
