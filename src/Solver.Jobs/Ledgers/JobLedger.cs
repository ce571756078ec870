using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>Ends, extends and deletes jobs.</summary>
internal sealed class JobLedger(Store store)
{
    /// <summary>
    /// Stops a job and its upload; workers see it at their next heartbeat. An ended job stays as it is.
    /// </summary>
    public Task CancelAsync(Guid id, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            if (await db.LockJobAsync(id, cancellation) is { EndedAt: null } job)
            {
                (job.State, job.EndedAt) = (JobState.Cancelled, await db.NowAsync(cancellation));
                if (job.UploadId is not null)
                {
                    await UploadLedger.CloseAsync(db, job, "The job was cancelled during its upload.", cancellation);
                }
            }
        },
        cancellation);

    /// <summary>
    /// Finishes a job if its deadline has passed or nothing is left to improve, and says whether it did.
    /// </summary>
    public Task<bool> FinishIfDueAsync(Guid id, CancellationToken cancellation) => store.WriteAsync(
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

            (job.State, job.EndedAt) = (JobState.Finished, now);
            return true;
        },
        cancellation);

    /// <summary>
    /// Moves a job's deadline, or reopens an ended job for that long. Inputs that were given up get another chance.
    /// </summary>
    /// <returns>False if that would leave it more than <paramref name="longest"/> to run.</returns>
    public Task<bool> ExtendAsync(
        Guid id, TimeSpan time, TimeSpan longest, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            if (await db.LockJobAsync(id, cancellation) is not { } job)
            {
                return true;
            }

            var now = await db.NowAsync(cancellation);
            var deadline = (job.EndedAt is null && job.Deadline > now ? job.Deadline : now) + time;
            if (deadline - now > longest)
            {
                return false;
            }

            (job.Deadline, job.State, job.EndedAt) =
                (deadline, job.EndedAt is null ? job.State : JobState.Queued, null);
            await db.Inputs.Where(input => input.JobId == id && input.CityHash != null).ExecuteUpdateAsync(
                set => set.SetProperty(input => input.Error, (string?)null).SetProperty(input => input.Failures, 0),
                cancellation);
            return true;
        },
        cancellation);

    /// <summary>
    /// Deletes a job with its inputs, tours and passes. <see cref="DeleteUnusedCitiesAsync"/> frees its cities.
    /// </summary>
    public Task<bool> DeleteAsync(Guid id, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            await db.LockSchedulerAsync(cancellation);
            await db.LockJobAsync(id, cancellation);
            return await db.Jobs.Where(job => job.Id == id).ExecuteDeleteAsync(cancellation) > 0;
        },
        cancellation);

    public async Task DeleteUnusedCitiesAsync(CancellationToken cancellation)
    {
        static IQueryable<CityRow> Unused(SolverDb db) =>
            db.Cities.Where(city => !db.Inputs.Any(input => input.CityHash == city.Hash));

        var hashes = await store.ReadAsync(
            db => Unused(db).Select(city => city.Hash).ToListAsync(cancellation), cancellation);
        foreach (var hash in hashes)
        {
            await store.WriteAsync(
                async db =>
                {
                    await db.LockCityAsync(hash, cancellation);
                    await Unused(db).Where(city => city.Hash == hash).ExecuteDeleteAsync(cancellation);
                },
                cancellation);
        }
    }
}
