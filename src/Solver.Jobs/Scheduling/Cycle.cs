using System.Diagnostics;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Messages;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;
using Solver.Jobs.Telemetry;

namespace Solver.Jobs.Scheduling;

/// <summary>
/// One cycle of scheduling: hand out passes, send their messages, finish the jobs that are due, and recover from
/// losses. It works from the store alone, so any API process can run it at any time.
/// </summary>
internal sealed partial class Cycle(
    Store store,
    JobLedger jobs,
    Recovery recovery,
    OutageClock clock,
    Messenger messenger,
    IBrokerStatus broker,
    SchedulerMetrics metrics,
    ILogger<Cycle> logger)
{
    /// <summary>
    /// The sweeps come sooner, unless another process runs them or Hangfire is backing off after an outage.
    /// </summary>
    public static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(3);

    /// <summary>Without the broker no worker can tell of its free threads, so they are looked for.</summary>
    private static readonly TimeSpan PauseWithoutBroker = TimeSpan.FromMilliseconds(250);

    /// <summary>How long after the deadline a job waits for its last passes to hand in their tours.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(750);

    /// <summary>Long enough for a worker to find its connection dead, and store its tours on another.</summary>
    private static readonly TimeSpan GraceAfterOutage = TimeSpan.FromSeconds(10);

    /// <summary>A pass that is still queued after this long has lost its message.</summary>
    private static readonly TimeSpan ResendAfter = TimeSpan.FromSeconds(2);

    /// <summary>About the time in which the workers that were sent passes claim some.</summary>
    private static readonly TimeSpan PauseAfterPartialPlan = TimeSpan.FromMilliseconds(100);

    private readonly Turns _turns = new();

    /// <returns>How soon the next cycle is needed, if nothing happens before.</returns>
    public async Task<TimeSpan> RunAsync(CancellationToken cancellation)
    {
        var started = Stopwatch.GetTimestamp();
        var (snapshot, plan, unsent) = await store.WriteAsync(db => HandOutAsync(db, cancellation), cancellation);
        var seen = Stopwatch.GetTimestamp();
        clock.Observe(snapshot.Now);
        foreach (var pass in unsent)
        {
            Send(pass, snapshot.Jobs.FirstOrDefault(job => job.Id == pass.JobId)?.TraceParent);
        }

        var changed = false;
        var active = snapshot.Jobs.Where(job => job.EndedAt is null).ToList();
        foreach (var job in active.Where(job => IsDue(job, snapshot, clock)))
        {
            if (await jobs.FinishIfDueAsync(job.Id, cancellation))
            {
                changed = true;
                LogFinished(job.Id);
            }
        }

        changed |= await recovery.RunAsync(snapshot, cancellation);
        metrics.Latest = snapshot;
        metrics.CycleSeconds.Record(Stopwatch.GetElapsedTime(started).TotalSeconds);
        var deadlines = active.Select(job => job.Deadline - snapshot.Now)
            .SelectMany(left => new[] { left, left + Grace });
        var longest = plan.IsPartial ? PauseAfterPartialPlan
            : active.Count > 0 && broker.Trouble is not null ? PauseWithoutBroker
            : LongestPause;
        var nearest = deadlines.Where(left => left > TimeSpan.Zero).Append(longest).Min();
        var pause = nearest - Stopwatch.GetElapsedTime(seen);

        // Timers count whole milliseconds, and one that fires early would only make for another cycle.
        return TimeSpan.FromMilliseconds(changed ? 0 : Math.Max(0, pause.TotalMilliseconds + 2));
    }

    /// <summary>Whether a job's time, or its work, is at an end.</summary>
    public static bool IsDue(JobRow job, Snapshot snapshot, OutageClock clock)
    {
        // After an outage over the deadline, the workers still hold the tours that they found during it.
        var grace = !snapshot.Passes.Any(pass => pass.JobId == job.Id) ? TimeSpan.Zero
            : clock.HadOutageSince(job.Deadline) ? GraceAfterOutage
            : Grace;
        return (snapshot.Now >= job.Deadline && clock.Since(job.Deadline) >= grace)
            || (job.UploadId is null && !snapshot.Inputs.Any(input => input.JobId == job.Id));
    }

    /// <returns>What it saw and decided, and the passes to send once their rows are committed.</returns>
    private async Task<(Snapshot, Plan, PassRow[])> HandOutAsync(SolverDb db, CancellationToken cancellation)
    {
        await db.LockSchedulerAsync(cancellation);
        var snapshot = await Snapshot.ReadAsync(db, cancellation);
        var plan = Planner.Make(snapshot, _turns.Update(snapshot.Inputs));
        db.Passes.AddRange(plan.Start);
        if (plan.Stop.Count > 0)
        {
            await db.Passes.Where(pass => plan.Stop.Contains(pass.Id))
                .ExecuteUpdateAsync(set => set.SetProperty(pass => pass.StopRequested, true), cancellation);
        }

        var unheard = snapshot.Passes.Where(pass => pass.StartedAt is null && snapshot.Now - pass.SentAt > ResendAfter)
            .ToList();
        foreach (var id in unheard.Select(pass => pass.Id))
        {
            await db.Passes.Where(pass => pass.Id == id)
                .ExecuteUpdateAsync(set => set.SetProperty(pass => pass.SentAt, snapshot.Now), cancellation);
        }

        return (snapshot, plan, [.. plan.Start, .. unheard]);
    }

    private void Send(PassRow pass, string? traceParent)
    {
        using var activity = Signals.Traces.StartActivity("schedule pass", ActivityKind.Internal, traceParent);
        messenger.Post(new RunPass(pass.Id, pass.WorkerId));
    }

    [LoggerMessage(LogLevel.Information, "Job {Job} has finished.")]
    private partial void LogFinished(Guid job);
}
