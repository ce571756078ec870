using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>
/// Brings the inputs that release 1.0 stored into line with their learnt states as they are now read, which withdraws
/// the bounds that may be too high. An input's next pass works its bound out again.
/// </summary>
/// <remarks>It is no migration, since SQL cannot read a learnt state.</remarks>
public sealed class BoundReview(Store store)
{
    /// <summary>Does each input once, and nothing if there are none left.</summary>
    public async Task RunAsync(CancellationToken cancellation)
    {
        static IQueryable<InputRow> Unreviewed(SolverDb db) =>
            db.Inputs.Where(input => input.Learnt != null && input.StartsAtBest == null);

        var jobs = await store.ReadAsync(
            db => Unreviewed(db).Select(input => input.JobId).Distinct().ToListAsync(cancellation), cancellation);
        foreach (var job in jobs)
        {
            await store.WriteAsync(
                async db =>
                {
                    await db.LockJobAsync(job, cancellation);
                    var inputs = Unreviewed(db).AsTracking().Where(input => input.JobId == job);
                    (await inputs.ToListAsync(cancellation)).ForEach(input => input.Keep(PassLedger.ReadLearnt(input)));
                },
                cancellation);
        }
    }
}
