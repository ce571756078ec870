using Microsoft.EntityFrameworkCore;
using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>A pass that a worker has taken up, with its input.</summary>
/// <param name="Pass">The pass, with <see cref="PassRow.Input"/> and its job.</param>
/// <param name="Now">The database's clock at that moment.</param>
public sealed record ClaimedPass(PassRow Pass, DateTime Now);

/// <summary>Records what becomes of passes. Every step is safe to repeat.</summary>
public sealed class PassLedger(Store store)
{
    /// <summary>
    /// An input is given up when this many passes in a row fail on healthy workers, and all have tried.
    /// </summary>
    public const int MostFailures = 4;

    /// <summary>So many say enough even in a fleet with more workers.</summary>
    private const int MostFailuresInLargeFleet = 2 * MostFailures;

    /// <summary>Marks a pass as started, or gives null if it has ended, was withdrawn or is another worker's.</summary>
    public Task<ClaimedPass?> ClaimAsync(
        Guid passId, Guid workerId, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            var mine = db.Passes.Where(pass => pass.Id == passId && pass.WorkerId == workerId);
            var pass = await mine.Include(pass => pass.Input.Job).SingleOrDefaultAsync(cancellation);
            if (pass is null || await db.LockJobAsync(pass.JobId, cancellation) is not { EndedAt: null } job)
            {
                return null;
            }

            var now = await db.NowAsync(cancellation);
            if (await mine.ExecuteUpdateAsync(set => set.SetProperty(pass => pass.StartedAt, now), cancellation) == 0)
            {
                return null;
            }

            db.Enter(job, JobState.Running, now);
            return new ClaimedPass(pass, now);
        },
        cancellation);

    /// <summary>Stores a tour if it beats the input's best and the job has not ended.</summary>
    public Task<bool> OfferAsync(InputRow input, CheckedSolution tour, CancellationToken cancellation)
    {
        var walk = tour.Pack();
        return store.WriteAsync(
            async db =>
            {
                if (await db.LockJobAsync(input.JobId, cancellation) is not { EndedAt: null })
                {
                    return false;
                }

                var beaten = await db.Inputs
                    .Where(row => row.Id == input.Id && (row.BestTime == null || row.BestTime > tour.Time))
                    .ExecuteUpdateAsync(
                        set => set
                            .SetProperty(row => row.BestTime, tour.Time)
                            .SetProperty(
                                row => row.LowerBound, row => row.LowerBound > tour.Time ? null : row.LowerBound)
                            .SetProperty(row => row.SecondsSinceGain, 0)
                            .SetProperty(row => row.FirstTime, row => row.FirstTime ?? tour.Time),
                        cancellation);
                if (beaten > 0)
                {
                    var now = await db.NowAsync(cancellation);
                    db.Tours.Add(new TourRow { InputId = input.Id, Time = tour.Time, FoundAt = now, Walk = walk });
                }

                return beaten > 0;
            },
            cancellation);
    }

    /// <summary>Ends a pass whose tours have been offered, and merges what it learnt into its input's state.</summary>
    public Task CompleteAsync(
        PassRow pass, PassOutcome result, TimeSpan spent, CancellationToken cancellation) => EndAsync(
        pass,
        (db, input) =>
        {
            input.Passes++;
            input.Work += result.Work;
            input.SpentSeconds += spent.TotalSeconds;
            input.LastWorkerId = pass.WorkerId;
            input.Acquit();

            // A state whose tour came too late to be stored would hide that tour from every later pass.
            if (result.Learnt.BestTime >= input.BestTime)
            {
                var learnt = input.Learnt.AsSpan().SequenceEqual(pass.Input.Learnt)
                    ? result.Learnt
                    : result.Learnt.Merge(ReadLearnt(input));
                input.Keep(learnt);
                var job = db.Jobs.Local.Single();
                input.IsGoodEnough = learnt.BestTime == input.BestTime && job.StoppingRules.AreMetBy(learnt);
            }

            return Task.CompletedTask;
        },
        cancellation);

    /// <summary>
    /// Ends a pass that failed on a healthy worker, and gives up on its input if that keeps happening. This is the only
    /// way in which an input is ever given up.
    /// </summary>
    public Task<bool> FailAsync(PassRow pass, string reason, CancellationToken cancellation) => EndAsync(
        pass,
        async (db, input) =>
        {
            await RecordFailedWorkerAsync(db, input, pass, cancellation);
            var healthy = await db.Workers.Where(worker => worker.Listening && worker.Trouble == null)
                .Select(worker => worker.Id).ToListAsync(cancellation);
            var allHaveTried = !healthy.Except(input.FailedWorkers!).Any();
            if (++input.Failures >= (allHaveTried ? MostFailures : MostFailuresInLargeFleet))
            {
                input.Error =
                    $"{input.Name}: given up after {input.Failures} passes in a row failed. The last: {reason}";
            }
        },
        cancellation);

    /// <summary>Ends a pass that failed on a worker which may itself be at fault. Others get the input first.</summary>
    public Task<bool> HandOverAsync(PassRow pass, CancellationToken cancellation) =>
        EndAsync(pass, (db, input) => RecordFailedWorkerAsync(db, input, pass, cancellation), cancellation);

    /// <summary>Ends a pass whose worker died or hung. That is no proof against its input, only a setback.</summary>
    internal Task<bool> WriteOffAsync(PassRow pass, CancellationToken cancellation) =>
        EndAsync(pass, (db, input) => RecordSetbackAsync(db, input, pass, cancellation), cancellation);

    /// <summary>Ends a pass that came to nothing for a cause that is known, and is not its input.</summary>
    public Task<bool> ReleaseAsync(PassRow pass, CancellationToken cancellation) =>
        EndAsync(pass, (_, _) => Task.CompletedTask, cancellation);

    /// <summary>An input's learnt state. One that cannot be read costs only what was learnt: its tours stand.</summary>
    public static LearntState ReadLearnt(InputRow input)
    {
        try
        {
            return input.Learnt is null ? LearntState.Empty : LearntState.FromBytes(input.Learnt);
        }
        catch (InvalidDataException)
        {
            return LearntState.Empty;
        }
    }

    private static Task RecordFailedWorkerAsync(
        SolverDb db, InputRow input, PassRow pass, CancellationToken cancellation)
    {
        input.FailedWorkers = [.. (input.FailedWorkers ?? []).Union([pass.WorkerId])];
        return RecordSetbackAsync(db, input, pass, cancellation);
    }

    /// <summary>A pass that was already out at the last setback fell to the same event.</summary>
    private static async Task RecordSetbackAsync(
        SolverDb db, InputRow input, PassRow pass, CancellationToken cancellation)
    {
        if (!(pass.QueuedAt < input.SetbackAt))
        {
            (input.Setbacks, input.SetbackAt) = (input.Setbacks + 1, await db.NowAsync(cancellation));
        }
    }

    /// <summary>Only the call that deletes the pass's row gets to change the input, so a pass counts once.</summary>
    private Task<bool> EndAsync(
        PassRow pass, Func<SolverDb, InputRow, Task> change, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            await db.LockJobAsync(pass.JobId, cancellation);
            var ended = await db.Passes.Where(row => row.Id == pass.Id).ExecuteDeleteAsync(cancellation) > 0;
            if (ended)
            {
                var input = await db.Inputs.AsTracking().SingleAsync(row => row.Id == pass.InputId, cancellation);
                await change(db, input);
            }

            return ended;
        },
        cancellation);
}
