using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>
/// Records which workers there are. It works through <see cref="Store.Urgent"/> and takes no lock, so that neither a
/// download nor another process can hold up a heartbeat.
/// </summary>
public sealed class WorkerLedger(Store store)
{
    /// <summary>Stores how a worker stands, as of now.</summary>
    /// <returns>
    /// What the store has for it, and whether its row is new: at the start, or after the scheduler took it for dead.
    /// </returns>
    public Task<(Assignment Assignment, bool IsNew)> ReportAsync(
        WorkerRow worker, CancellationToken cancellation) => store.Urgent.ExecuteAsync(
        async db =>
        {
            worker.SeenAt = await db.NowAsync(cancellation);
            var found = await db.Workers.Where(row => row.Id == worker.Id).ExecuteUpdateAsync(
                set => set
                    .SetProperty(row => row.SeenAt, worker.SeenAt)
                    .SetProperty(row => row.Listening, worker.Listening)
                    .SetProperty(row => row.Trouble, worker.Trouble)
                    .SetProperty(row => row.TroubleFromCrossings, worker.TroubleFromCrossings)
                    .SetProperty(row => row.OnTrial, worker.OnTrial),
                cancellation);
            if (found == 0)
            {
                db.Workers.Add(worker);
                await db.SaveChangesAsync(cancellation);
            }

            return ((await AssignmentsAsync(db, [worker.Id], cancellation))[worker.Id], found == 0);
        },
        cancellation);

    /// <summary>The heartbeats of many workers at once, where nothing but the time has changed.</summary>
    internal Task<Dictionary<Guid, Assignment>> RelayAsync(Guid[] workerIds, CancellationToken cancellation) =>
        store.Urgent.ExecuteAsync(
            async db =>
            {
                var now = await db.NowAsync(cancellation);
                await db.Workers.Where(row => workerIds.Contains(row.Id))
                    .ExecuteUpdateAsync(set => set.SetProperty(row => row.SeenAt, now), cancellation);
                return await AssignmentsAsync(db, workerIds, cancellation);
            },
            cancellation);

    /// <summary>Deletes the row of a pass that its worker no longer holds.</summary>
    public Task DropPassAsync(Guid passId, CancellationToken cancellation) => store.Urgent.ExecuteAsync(
        db => db.Passes.Where(pass => pass.Id == passId).ExecuteDeleteAsync(cancellation), cancellation);

    /// <summary>Deletes a worker's row; with <paramref name="seenAt"/>, only if it has been silent since.</summary>
    public Task RemoveAsync(Guid workerId, DateTime? seenAt, CancellationToken cancellation) => store.ExecuteAsync(
        db => db.Workers.Where(row => row.Id == workerId && (seenAt == null || row.SeenAt == seenAt))
            .ExecuteDeleteAsync(cancellation),
        cancellation);

    private static async Task<Dictionary<Guid, Assignment>> AssignmentsAsync(
        SolverDb db, Guid[] workerIds, CancellationToken cancellation)
    {
        var found = await db.Workers.Where(worker => workerIds.Contains(worker.Id))
            .Select(worker => new
            {
                worker.Id,
                Workers = db.Workers.Count(),
                Passes = db.Passes.Where(pass => pass.WorkerId == worker.Id)
                    .Select(pass => new AssignedPass(
                        pass.Id,
                        pass.StartedAt != null,
                        !pass.StopRequested
                            && pass.Input.Job.EndedAt == null
                            && db.Inputs.Where(InputFilters.IsOpen).Any(input => input.Id == pass.InputId),
                        pass.Input.BestTime,
                        pass.Input.Unassigned)
                    {
                        BestDriving = pass.Input.BestDriving,
                        BestSortKey = pass.Input.BestSortKey,
                    })
                    .ToList(),
            })
            .ToDictionaryAsync(row => row.Id, row => new Assignment(row.Passes, row.Workers), cancellation);
        return workerIds.ToDictionary(id => id, id => found.GetValueOrDefault(id, new([], 0)));
    }
}
