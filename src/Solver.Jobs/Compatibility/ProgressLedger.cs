using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>
/// Keeps a courier's progress as release 1.1 did, for programs that were written against it. The service reads that as
/// the start of the log in <see cref="EventLedger"/>.
/// </summary>
public sealed class ProgressLedger(Store store)
{
    /// <summary>An input's progress; null before its first report.</summary>
    public Task<ProgressRow?> FindAsync(long inputId, CancellationToken cancellation) => store.ReadAsync(
        db => db.Progress.SingleOrDefaultAsync(row => row.InputId == inputId, cancellation), cancellation);

    /// <summary>
    /// Replaces an input's progress, unless another has done so since it was read or the input is gone. No lock is held
    /// between the two, since a re-plan lies there.
    /// </summary>
    /// <returns>The new row, or null if nothing was stored.</returns>
    public Task<ProgressRow?> ReplaceAsync(
        InputRow input, ProgressRow? read, string state, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            var now = await db.LockInputAsync(input.JobId, input.Id, cancellation);
            var stored = await db.Inputs.Where(row => row.Id == input.Id)
                .Select(row => new { Progress = db.Progress.SingleOrDefault(progress => progress.InputId == row.Id) })
                .SingleOrDefaultAsync(cancellation);
            if (stored is null || stored.Progress?.Version != read?.Version)
            {
                return null;
            }

            var version = (read?.Version ?? 0) + 1;
            var next = new ProgressRow { InputId = input.Id, Version = version, State = state, UpdatedAt = now };
            db.Entry(next).State = read is null ? EntityState.Added : EntityState.Modified;
            return next;
        },
        cancellation);
}
