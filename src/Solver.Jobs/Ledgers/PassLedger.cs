using Microsoft.EntityFrameworkCore;
using Solver.Core.Cities.Legs;
using Solver.Core.Kinds;
using Solver.Core.Messages;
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
public sealed partial class PassLedger(Store store)
{
    /// <summary>
    /// An input is given up when this many passes in a row fail on healthy workers, and all have tried.
    /// </summary>
    public const int MostFailures = 4;

    /// <summary>So many say enough even in a cluster with more workers.</summary>
    private const int MostFailuresInLargeCluster = 2 * MostFailures;

    /// <summary>Marks a pass as started, or gives null if it has ended, was withdrawn or is another worker's.</summary>
    /// <remarks>The claim takes no lock: a pass whose job ends just then is stopped like any other.</remarks>
    public Task<ClaimedPass?> ClaimAsync(
        Guid passId, Guid workerId, CancellationToken cancellation) => store.ExecuteAsync(
        async db =>
        {
            var mine = db.Passes.Where(
                pass => pass.Id == passId && pass.WorkerId == workerId && pass.Input.Job.EndedAt == null);

            // Inside an expression, the clock is the database's.
            if (await mine.ExecuteUpdateAsync(
                    set => set.SetProperty(pass => pass.StartedAt, _ => DateTime.UtcNow), cancellation) == 0
                || await mine.Include(pass => pass.Input.Job).SingleOrDefaultAsync(cancellation) is not { } pass)
            {
                return null;
            }

            if (pass.Input.Job.State == JobState.Queued)
            {
                await MarkRunningAsync(db, pass, cancellation);
            }

            return new ClaimedPass(pass, pass.StartedAt!.Value);
        },
        cancellation);

    /// <summary>
    /// Notes that a pass searches on fewer threads than it was granted, so that others can have them.
    /// </summary>
    public Task GiveBackThreadsAsync(PassRow pass, int kept, CancellationToken cancellation) => store.ExecuteAsync(
        db => db.Passes.Where(row => row.Id == pass.Id)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.Threads, kept), cancellation),
        cancellation);

    /// <summary>Stores a tour if it beats the input's best and the job has not ended.</summary>
    public Task<bool> OfferAsync(InputRow input, CheckedSolution tour, CancellationToken cancellation)
    {
        var packed = tour.Pack();
        return store.WriteAsync(
            async db =>
            {
                var now = await db.LockInputAsync(input.JobId, input.Id, cancellation);
                var current = await db.Inputs.AsTracking()
                    .SingleOrDefaultAsync(row => row.Id == input.Id && row.Job.EndedAt == null, cancellation);
                if (current is null || current.BestScore <= tour.Score)
                {
                    return false;
                }

                await DropEarlierSolutionAsync(db, input, cancellation);
                current.FirstTime = tour.Solution.ReplacesStopgap ? null : current.FirstTime;
                current.Improve(tour.Score);
                current.TimeIsCost = tour.Solution.TimeIsCost;
                db.Tours.Add(TourRow.Of(input.Id, tour.Score, packed, now));
                return true;
            },
            cancellation);
    }

    /// <summary>
    /// Merges what a running pass has learnt so far into its input's state, and gives the result. It gives null, and
    /// changes nothing, if the pass has ended or its best tour is not stored yet.
    /// </summary>
    public Task<LearntState?> ExchangeAsync(
        PassRow pass, LearntState ours, LearntState common, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            await db.LockInputAsync(pass.JobId, pass.InputId, cancellation);
            var input = await db.Passes.Where(row => row.Id == pass.Id).Select(row => row.Input)
                .SingleOrDefaultAsync(cancellation);
            if (input is null || !(ours.BestScore >= input.BestScore))
            {
                return null;
            }

            var merged = ours.Merge(ReadLearnt(input), common);
            var bytes = merged.ToBytes();
            await db.Inputs.Where(row => row.Id == pass.InputId)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.Learnt, bytes), cancellation);
            return merged;
        },
        cancellation);

    /// <summary>Ends a pass whose tours have been offered, and merges what it learnt into its input's state.</summary>
    public Task CompleteAsync(
        PassRow pass, PassOutcome result, TimeSpan spent, CancellationToken cancellation) => EndAsync(
        pass,
        (_, input) =>
        {
            input.Passes++;
            input.Work += result.Work;
            input.SpentSeconds += spent.TotalSeconds;
            input.LastWorkerId = pass.WorkerId;
            input.Acquit();

            // A state whose tour came too late to be stored would hide that tour from every later pass.
            if (result.Learnt.BestScore >= input.BestScore)
            {
                var learnt = input.Learnt.AsSpan().SequenceEqual(pass.Input.Learnt)
                    ? result.Learnt
                    : result.Learnt.Merge(ReadLearnt(input), result.Common ?? ReadLearnt(pass.Input));
                input.Keep(learnt);
                input.IsGoodEnough = learnt.BestScore == input.BestScore && input.Job.StoppingRules.AreMetBy(learnt);
            }

            return Task.CompletedTask;
        },
        cancellation);

    /// <summary>
    /// Ends a pass that failed on a healthy worker, and gives up on its input if that keeps happening. This is the only
    /// way in which an input is ever given up.
    /// </summary>
    public Task<bool> FailAsync(PassRow pass, Message reason, CancellationToken cancellation) => EndAsync(
        pass,
        async (db, input) =>
        {
            await RecordFailedWorkerAsync(db, input, pass, cancellation);
            var healthy = await db.Workers.Where(worker => worker.Listening && worker.Trouble == null)
                .Select(worker => worker.Id).ToListAsync(cancellation);
            var allHaveTried = !healthy.Except(input.FailedWorkers!).Any();
            if (++input.Failures >= (allHaveTried ? MostFailures : MostFailuresInLargeCluster))
            {
                input.ErrorMessage = new Message(
                    "input.givenUp",
                    $"{input.Name}: given up after {input.Failures} passes in a row failed. The last: {reason}");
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

    /// <summary>Makes room for one more solution, if the input's kind keeps only some. Their scores all stay.</summary>
    private static async Task DropEarlierSolutionAsync(SolverDb db, InputRow input, CancellationToken cancellation)
    {
        if (ProblemKinds.Named(input.Kind)?.MostStoredSolutions is not { } most)
        {
            return;
        }

        // Each earlier solution has been dropped in its turn, so there is at most one too many.
        var oldestKept = db.Tours.Where(tour => tour.InputId == input.Id)
            .OrderByDescending(tour => tour.Id).Skip(most - 1).Take(1).Select(tour => tour.Id);
        await db.Tours.Where(tour => oldestKept.Contains(tour.Id))
            .ExecuteUpdateAsync(set => set.SetProperty(tour => tour.Walk, []), cancellation);
    }

    /// <summary>
    /// All first passes of a job come here at once, and only the one whose update counts waits for more.
    /// </summary>
    private static async Task MarkRunningAsync(SolverDb db, PassRow pass, CancellationToken cancellation)
    {
        await using var transaction = await db.BeginAsync(cancellation);
        var now = await db.LockInputAsync(pass.JobId, pass.InputId, cancellation);
        var job = db.Jobs.Where(row => row.Id == pass.JobId);
        var changed = await job.Where(row => row.State == JobState.Queued).ExecuteUpdateAsync(
            set => set
                .SetProperty(row => row.State, JobState.Running)
                .SetProperty(row => row.StateChanges, row => row.StateChanges + 1),
            cancellation);
        if (changed > 0)
        {
            var number = await job.Select(row => row.StateChanges).SingleAsync(cancellation);
            db.JobStates.Add(new() { JobId = pass.JobId, Number = number, State = JobState.Running, EnteredAt = now });
            await db.SaveChangesAsync(cancellation);
        }

        await transaction.CommitAsync(cancellation);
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
            input.Setbacks++;
            input.SetbackAt = await db.NowAsync(cancellation);
        }
    }

    /// <summary>Only the call that deletes the pass's row gets to change the input, so a pass counts once.</summary>
    private Task<bool> EndAsync(
        PassRow pass, Func<SolverDb, InputRow, Task> change, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            await db.LockInputAsync(pass.JobId, pass.InputId, cancellation);
            var ended = await db.Passes.Where(row => row.Id == pass.Id).ExecuteDeleteAsync(cancellation) > 0;
            if (ended)
            {
                var input = await db.Inputs.AsTracking().Include(row => row.Job)
                    .SingleAsync(row => row.Id == pass.InputId, cancellation);
                await change(db, input);
            }

            return ended;
        },
        cancellation);
}
