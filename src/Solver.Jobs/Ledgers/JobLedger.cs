using Microsoft.EntityFrameworkCore;
using Solver.Core.Messages;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>Ends, extends and deletes jobs.</summary>
public sealed class JobLedger(Store store, WebhookOutbox outbox)
{
    /// <summary>A ledger that tells no webhook.</summary>
    public JobLedger(Store store)
        : this(store, new WebhookOutbox(isEnabled: false))
    {
    }

    /// <summary>
    /// Stops a job and its upload; workers see it at their next heartbeat. An ended job stays as it is.
    /// </summary>
    public Task CancelAsync(Guid id, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            if (await db.LockJobAsync(id, cancellation) is { EndedAt: null } job)
            {
                db.Enter(job, JobState.Cancelled, await db.NowAsync(cancellation));
                await AnnounceAsync(db, job, JobNews.Cancelled, cancellation);
                if (job.UploadId is not null)
                {
                    await UploadLedger.CloseAsync(
                        db,
                        job,
                        new Message("upload.jobCancelled", "The job was cancelled during its upload."),
                        cancellation);
                }
            }
        },
        cancellation);

    /// <summary>
    /// Finishes a job if its deadline has passed or nothing is left to improve, and says whether it did.
    /// </summary>
    internal Task<bool> FinishIfDueAsync(Guid id, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            if (await db.LockJobAsync(id, cancellation) is not { EndedAt: null } job)
            {
                return false;
            }

            var now = await db.NowAsync(cancellation);
            var open = db.Inputs.Where(input => input.JobId == id).Where(InputFilters.IsOpen);
            if (now < job.Deadline && (job.UploadId is not null || await open.AnyAsync(cancellation)))
            {
                return false;
            }

            db.Enter(job, JobState.Finished, now);
            await AnnounceAsync(db, job, JobNews.Finished, cancellation);
            return true;
        },
        cancellation);

    /// <summary>
    /// Moves a job's deadline, or reopens an ended job for that long. Inputs that were given up get another chance.
    /// A finished job loses its stopping rules, or it would end again at once. A repeat with the same key does nothing.
    /// </summary>
    /// <returns>False if that would leave it more than <paramref name="longest"/> to run.</returns>
    public Task<bool> ExtendAsync(
        Guid id, string key, TimeSpan time, TimeSpan longest, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            if (await db.LockJobAsync(id, cancellation) is not { } job
                || await db.Extensions.AnyAsync(row => row.JobId == id && row.IdempotencyKey == key, cancellation))
            {
                return true;
            }

            var now = await db.NowAsync(cancellation);
            var deadline = (job.EndedAt is null && job.Deadline > now ? job.Deadline : now) + time;
            if (deadline - now > longest)
            {
                return false;
            }

            if (job.State == JobState.Finished)
            {
                job.GapPercent = null;
                job.PatienceSeconds = null;
                await db.Inputs.Where(input => input.JobId == id && input.IsGoodEnough)
                    .ExecuteUpdateAsync(set => set.SetProperty(input => input.IsGoodEnough, false), cancellation);
            }

            job.Deadline = deadline;
            db.Extensions.Add(new ExtensionRow { JobId = id, IdempotencyKey = key });
            db.Enter(job, job.EndedAt is null ? job.State : JobState.Queued, now);
            var troubled = db.Inputs.AsTracking().Where(input =>
                input.JobId == id && input.CityHash != null && (input.Setbacks > 0 || input.Failures > 0));
            foreach (var input in await troubled.ToListAsync(cancellation))
            {
                input.ErrorMessage = null;
                input.Acquit();
            }

            return true;
        },
        cancellation);

    /// <summary>Gives a job more time for a first solution. A second call does nothing.</summary>
    public Task GrantGraceAsync(Guid id, TimeSpan grace, CancellationToken cancellation) =>
        ExtendAsync(id, key: "grace", grace, longest: TimeSpan.MaxValue, cancellation);

    /// <summary>
    /// Deletes a job with its inputs, tours and passes. <see cref="DeleteUnusedCitiesAsync"/> frees its problems.
    /// </summary>
    /// <returns>False if there was no such job.</returns>
    public async Task<bool> DeleteAsync(Guid id, CancellationToken cancellation)
    {
        // Kept across tries: one whose commit went through unheard leaves the next nothing to find.
        var found = false;
        await store.WriteAsync(
            async db =>
            {
                await db.LockSchedulerAsync(cancellation);
                if (await db.LockJobAsync(id, cancellation) is { EndedAt: null } open)
                {
                    await AnnounceAsync(db, open, JobNews.Deleted, cancellation);
                }

                found |= await db.Jobs.Where(job => job.Id == id).ExecuteDeleteAsync(cancellation) > 0;
            },
            cancellation);
        return found;
    }

    /// <summary>
    /// Deletes the jobs that ended longer ago than an age, unless a courier has reported on them since.
    /// </summary>
    /// <returns>How many there were.</returns>
    public async Task<int> DeleteOlderAsync(TimeSpan age, CancellationToken cancellation)
    {
        var cutoff = await store.ReadAsync(db => db.NowAsync(cancellation), cancellation) - age;
        IQueryable<JobRow> Old(SolverDb db) => db.Jobs
            .Where(job => job.EndedAt < cutoff && job.UploadId == null && !db.JobsOfDays.Contains(job.Id))
            .Where(job => !job.Inputs.Any(input =>
                db.Events.Any(row => row.InputId == input.Id && row.RecordedAt >= cutoff)
                || db.Progress.Any(row => row.InputId == input.Id && row.UpdatedAt >= cutoff)));

        var ids = await store.ReadAsync(db => Old(db).Select(job => job.Id).ToListAsync(cancellation), cancellation);
        var deleted = 0;
        foreach (var id in ids)
        {
            deleted += await store.WriteAsync(
                async db =>
                {
                    // It may have been extended meanwhile, so it is judged again under its lock.
                    await db.LockSchedulerAsync(cancellation);
                    await db.LockJobAsync(id, cancellation);
                    return await Old(db).Where(job => job.Id == id).ExecuteDeleteAsync(cancellation);
                },
                cancellation);
        }

        return deleted;
    }

    public async Task DeleteUnusedCitiesAsync(CancellationToken cancellation)
    {
        static IQueryable<ProblemRow> Unused(SolverDb db) =>
            db.Problems.Where(problem => !db.Inputs.Any(input => input.CityHash == problem.Hash));

        var hashes = await store.ReadAsync(
            db => Unused(db).Select(problem => problem.Hash).ToListAsync(cancellation), cancellation);
        foreach (var hash in hashes)
        {
            await store.WriteAsync(
                async db =>
                {
                    await db.LockProblemAsync(hash, cancellation);
                    await Unused(db).Where(problem => problem.Hash == hash).ExecuteDeleteAsync(cancellation);
                },
                cancellation);
        }

        await store.ReclaimSpaceAsync(cancellation);
    }

    /// <summary>Stores the webhook call for the end of a locked job.</summary>
    private async Task AnnounceAsync(SolverDb db, JobRow ended, string type, CancellationToken cancellation)
    {
        if (!outbox.IsEnabled || ended.IsTransient)
        {
            return;
        }

        var news = await db.Jobs.Where(job => job.Id == ended.Id)
            .Select(job => new JobNews(
                job.Id,
                job.Name,
                job.Labels.OrderBy(label => label.Text).Select(label => label.Text).ToList(),
                job.Inputs.Count,
                job.Inputs.Count(input => input.BestTime != null)))
            .SingleAsync(cancellation);

        // An upload that has ended without any input was refused, so its sender never got the job's id.
        if (news.InputCount > 0 || ended.UploadId is not null)
        {
            outbox.Add(db, type, news, ended.EndedAt ?? await db.NowAsync(cancellation));
        }
    }
}
