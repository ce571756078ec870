using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Scheduling;

/// <summary>
/// Clears away what dead processes left behind: their passes, their rows and their uploads. Silence is measured on the
/// <see cref="OutageClock"/>.
/// </summary>
internal sealed partial class Recovery(
    Store store,
    PassLedger passes,
    UploadLedger uploads,
    WorkerLedger workers,
    OutageClock clock,
    SchedulerMetrics metrics,
    ILogger<Recovery> logger)
{
    /// <summary>A pass that overruns its time by this much hangs, even if its worker's heart beats.</summary>
    private static readonly TimeSpan LongestOverrun = TimeSpan.FromMinutes(2);

    /// <returns>Whether anything was cleared, so that another cycle has something to do.</returns>
    public async Task<bool> RunAsync(Snapshot snapshot, CancellationToken cancellation)
    {
        var dead = snapshot.Workers.Where(worker => clock.Since(worker.SeenAt) >= WorkerRow.LongestSilence).ToList();
        var alive = snapshot.Workers.Except(dead).ToDictionary(worker => worker.Id);
        var cleared = false;
        foreach (var pass in snapshot.Passes)
        {
            var worker = alive.GetValueOrDefault(pass.WorkerId);
            if (pass.StartedAt is not { } started)
            {
                var wanted = snapshot.Jobs.Any(job => job.Id == pass.JobId && job.EndedAt is null);
                if (!wanted || worker is not { Listening: true })
                {
                    cleared |= await WithdrawAsync(pass, cancellation);
                }
            }
            else if (worker is null || clock.Since(started.AddSeconds(pass.Seconds)) > LongestOverrun)
            {
                cleared |= await WriteOffAsync(
                    pass, worker is null ? "its worker went silent." : "it never ended.", cancellation);
            }
        }

        foreach (var worker in dead)
        {
            LogSilent(worker.Name);
            await workers.RemoveAsync(worker.Id, worker.SeenAt, cancellation);
        }

        foreach (var job in snapshot.Jobs)
        {
            if (job.UploadId is { } upload && clock.Since(job.UploadSeenAt) > UploadLedger.LongestSilence)
            {
                cleared |= await uploads.WriteOffAsync(new(job.Id, upload), job.UploadSeenAt, cancellation);
            }
        }

        return cleared;
    }

    private async Task<bool> WithdrawAsync(PassRow queued, CancellationToken cancellation) => await store.ExecuteAsync(
        db => db.Passes.Where(pass => pass.Id == queued.Id && pass.StartedAt == null).ExecuteDeleteAsync(cancellation),
        cancellation) > 0;

    private async Task<bool> WriteOffAsync(PassRow pass, string reason, CancellationToken cancellation)
    {
        var lost = await passes.WriteOffAsync(pass, cancellation);
        if (lost)
        {
            metrics.LostPasses.Add(1);
            LogLost(pass.JobId, reason);
        }

        return lost;
    }

    [LoggerMessage(LogLevel.Warning, "Worker {Worker} has gone silent.")]
    private partial void LogSilent(string worker);

    [LoggerMessage(LogLevel.Warning, "A pass of job {Job} is lost and will be replaced: {Reason}")]
    private partial void LogLost(Guid job, string reason);
}
