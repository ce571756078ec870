using Microsoft.EntityFrameworkCore;
using Solver.Core.Cities;
using Solver.Core.Passes;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>A pass that a worker has taken up, with its input.</summary>
/// <param name="Pass">The pass, with <see cref="PassRow.Input"/> and its job.</param>
/// <param name="Now">The database's clock at that moment.</param>
internal sealed record ClaimedPass(PassRow Pass, DateTime Now);

/// <summary>Records what becomes of passes. Every step is safe to repeat.</summary>
internal sealed class PassLedger(Store store)
{
    /// <summary>An input is given up when this many of its passes in a row fail or are lost.</summary>
    public const int MostFailures = 4;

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

            job.State = JobState.Running;
            return new ClaimedPass(pass, now);
        },
        cancellation);

    /// <summary>Replays a tour, and stores it if it beats the input's best and the job has not ended.</summary>
    /// <exception cref="InvalidDataException">The tour is illegal.</exception>
    public Task<bool> OfferAsync(InputRow input, City city, Tour tour, CancellationToken cancellation)
    {
        if (Replay.FindFault(city, tour) is { } fault)
        {
            throw new InvalidDataException($"A new tour failed its replay: {fault.Reason}.");
        }

        var walk = PackedWalk.Pack(tour.Crossings);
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
        PassRow pass, PassResult result, TimeSpan spent, CancellationToken cancellation) => EndAsync(
        pass,
        input =>
        {
            input.Passes++;
            input.Work += result.Work;
            input.SpentSeconds += spent.TotalSeconds;
            (input.Failures, input.LastWorkerId) = (0, pass.WorkerId);

            // A state whose tour came too late to be stored would hide that tour from every later pass.
            if (result.Learnt.BestTime >= input.BestTime)
            {
                var learnt = input.Learnt.AsSpan().SequenceEqual(pass.Input.Learnt)
                    ? result.Learnt
                    : result.Learnt.Merge(ReadLearnt(input));
                (input.Learnt, input.Promise) = (learnt.ToBytes(), learnt.Promise);
                input.LowerBound = Math.Max(input.LowerBound ?? 0, learnt.LowerBound);
            }
        },
        cancellation);

    /// <summary>Ends a pass that failed or was lost, and gives up on its input if that keeps happening.</summary>
    public Task<bool> FailAsync(PassRow pass, string reason, CancellationToken cancellation) => EndAsync(
        pass,
        input =>
        {
            if (++input.Failures >= MostFailures)
            {
                input.Error =
                    $"{input.Name}: given up after {input.Failures} passes in a row failed. The last: {reason}";
            }
        },
        cancellation);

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

    /// <summary>Only the call that deletes the pass's row gets to change the input, so a pass counts once.</summary>
    private Task<bool> EndAsync(
        PassRow pass, Action<InputRow> change, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            await db.LockJobAsync(pass.JobId, cancellation);
            var ended = await db.Passes.Where(row => row.Id == pass.Id).ExecuteDeleteAsync(cancellation) > 0;
            if (ended)
            {
                change(await db.Inputs.AsTracking().SingleAsync(input => input.Id == pass.InputId, cancellation));
            }

            return ended;
        },
        cancellation);
}
