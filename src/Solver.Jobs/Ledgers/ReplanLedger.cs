using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>Shares the re-plans that are due among the API processes.</summary>
public sealed class ReplanLedger(Store store)
{
    /// <summary>
    /// Takes the inputs that have waited longest. A claim only saves work: if it runs out and two processes re-plan one
    /// input, the log takes the first plan.
    /// </summary>
    /// <param name="most">How many to take at the most.</param>
    /// <param name="lease">How long others leave them alone.</param>
    /// <param name="cancellation">Gives up.</param>
    public async Task<IReadOnlyList<InputRow>> ClaimAsync(int most, TimeSpan lease, CancellationToken cancellation)
    {
        // An idle service only reads.
        if (!await store.ReadAsync(db => db.Replans.AnyAsync(cancellation), cancellation))
        {
            return [];
        }

        return await store.WriteAsync(
            async db =>
            {
                await db.LockAsync("replans", cancellation);
                var now = await db.NowAsync(cancellation);
                var inputs = await db.Replans.Where(replan => replan.DueAt <= now)
                    .OrderBy(replan => replan.DueAt)
                    .Take(most)
                    .Join(db.Inputs, replan => replan.InputId, input => input.Id, (_, input) => input)
                    .ToListAsync(cancellation);
                var claimed = inputs.ConvertAll(input => input.Id);
                var leaseEnd = now + lease;
                await db.Replans.Where(replan => claimed.Contains(replan.InputId))
                    .ExecuteUpdateAsync(set => set.SetProperty(replan => replan.DueAt, leaseEnd), cancellation);
                return inputs;
            },
            cancellation);
    }
}
