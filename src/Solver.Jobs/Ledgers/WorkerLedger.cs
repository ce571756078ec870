using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>A pass as its worker's heartbeat finds it.</summary>
/// <param name="Id">The pass.</param>
/// <param name="Started">Whether it has been claimed.</param>
/// <param name="Wanted">Whether more search on it is of any use.</param>
public sealed record AssignedPass(Guid Id, bool Started, bool Wanted);

/// <summary>
/// Records which workers there are. It works through <see cref="Store.Urgent"/> and takes no lock, so that neither a
/// download nor another process can hold up a heartbeat.
/// </summary>
public sealed class WorkerLedger(Store store)
{
    /// <summary>Stores how a worker stands, as of now.</summary>
    /// <returns>Whether its row is new: at the start, or after the scheduler took it for dead.</returns>
    public Task<bool> ReportAsync(WorkerRow worker, CancellationToken cancellation) => store.Urgent.ExecuteAsync(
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

            return found == 0;
        },
        cancellation);

    public Task<List<AssignedPass>> PassesOfAsync(Guid workerId, CancellationToken cancellation) =>
        store.Urgent.ReadAsync(
            db => db.Passes.Where(pass => pass.WorkerId == workerId)
                .Select(pass => new AssignedPass(
                    pass.Id,
                    pass.StartedAt != null,
                    !pass.StopRequested
                        && pass.Input.Job.EndedAt == null
                        && db.Inputs.Where(InputFilters.IsOpen).Any(input => input.Id == pass.InputId)))
                .ToListAsync(cancellation),
            cancellation);

    /// <summary>Deletes the row of a pass that its worker no longer holds.</summary>
    public Task DropPassAsync(Guid passId, CancellationToken cancellation) => store.Urgent.ExecuteAsync(
        db => db.Passes.Where(pass => pass.Id == passId).ExecuteDeleteAsync(cancellation), cancellation);

    /// <summary>Deletes a worker's row; with <paramref name="seenAt"/>, only if it has been silent since.</summary>
    public Task RemoveAsync(Guid workerId, DateTime? seenAt, CancellationToken cancellation) => store.ExecuteAsync(
        db => db.Workers.Where(row => row.Id == workerId && (seenAt == null || row.SeenAt == seenAt))
            .ExecuteDeleteAsync(cancellation),
        cancellation);
}
