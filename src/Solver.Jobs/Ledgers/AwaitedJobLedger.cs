using System.Diagnostics;
using Microsoft.EntityFrameworkCore;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Problems;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>How a job of one problem stands.</summary>
public sealed record AwaitedJob(JobState State, bool HasEnded, bool HasTour, Message? Error)
{
    /// <summary>Whether it has no solution, and nothing but a lack of time has kept it from one.</summary>
    public bool DeservesGrace => !HasTour && Error is null && State != JobState.Cancelled;
}

/// <summary>Makes and watches the job of a round or a fleet whose caller waits for the answer.</summary>
public sealed class AwaitedJobLedger(Store store)
{
    /// <summary>A job that has had no tour for longer is stuck on its own account, and ahead of nobody.</summary>
    private static readonly TimeSpan LongestWaitForTour = TimeSpan.FromSeconds(30);

    /// <summary>
    /// Makes a job with one announced input, if the cluster has room for it. All API processes take turns at this, so
    /// each sees the jobs that the others have let in.
    /// </summary>
    /// <param name="upload">The ids for the job and its upload, which is left open for the problem itself.</param>
    /// <param name="name">The input's name.</param>
    /// <param name="kind">Its kind.</param>
    /// <param name="size">Its size.</param>
    /// <param name="timeLeft">From now until the answer is due.</param>
    /// <param name="cancellation">The job may have been made all the same.</param>
    /// <returns>Null if the job was made.</returns>
    public Task<NoRoom?> AdmitAsync(
        Upload upload,
        string name,
        ProblemKind kind,
        ProblemSize size,
        Func<TimeSpan> timeLeft,
        CancellationToken cancellation)
    {
        var format = ProblemFormat.NewestOf(kind);
        var trace = Activity.Current?.Id;
        return store.WriteAsync(
            async db =>
            {
                await db.LockAsync("admission", cancellation);
                if (await db.Jobs.AnyAsync(job => job.Id == upload.JobId, cancellation))
                {
                    // An earlier try was committed, and only its reply was lost.
                    return null;
                }

                var now = await db.NowAsync(cancellation);
                var time = timeLeft();
                var workers = await LiveWorkersAsync(db, now, cancellation);
                var rivals = await RivalsAsync(db, now, now + time, cancellation);
                if (SearchRoom.Judge(format, size, time, workers, rivals) is { } noRoom)
                {
                    return noRoom;
                }

                db.Jobs.Add(new JobRow
                {
                    Id = upload.JobId,
                    CreatedAt = now,
                    Deadline = now + time,
                    IsTransient = true,
                    UploadId = upload.Id,
                    UploadSeenAt = now,
                    TraceParent = trace,
                });
                db.Inputs.Add(new InputRow
                {
                    JobId = upload.JobId,
                    Number = 1,
                    Name = name,
                    OutputName = OutputNames.For(name),
                    StoredKind = format.Kind,
                    StoredFormat = format.Number,
                    Customers = size.Customers,
                    Rows = size.Rows,
                    Columns = size.Columns,
                    Periods = size.Periods,
                });
                return (NoRoom?)null;
            },
            cancellation);
    }

    /// <summary>
    /// Says, without a lock and before a problem is read, if the workers are too busy even for the smallest.
    /// </summary>
    /// <param name="kind">The kind that is expected.</param>
    /// <param name="timeLeft">From now until the answer is due.</param>
    /// <param name="countArriving">
    /// The problems ahead of it that have no job yet. It is asked after the store, so that none counts twice.
    /// </param>
    /// <param name="cancellation">Gives up.</param>
    /// <returns>Null if it is worth reading.</returns>
    public Task<NoRoom?> ForeseeAsync(
        ProblemKind kind,
        Func<TimeSpan> timeLeft,
        Func<int> countArriving,
        CancellationToken cancellation) => store.ReadAsync(
        async db =>
        {
            var now = await db.NowAsync(cancellation);
            var time = timeLeft();
            var workers = await LiveWorkersAsync(db, now, cancellation);
            var rivals = await RivalsAsync(db, now, now + time, cancellation);
            var smallest = new ProblemSize(1) { Periods = 1 };
            rivals.AddRange(Enumerable.Repeat(new Rival(smallest, time), countArriving()));
            var noRoom = SearchRoom.Judge(ProblemFormat.NewestOf(kind), smallest, time, workers, rivals);
            return noRoom is { LacksWorkers: false } ? noRoom : null;
        },
        cancellation);

    /// <summary>Gives an admitted job that stopping rule, before its problem is stored.</summary>
    public Task SetPatienceAsync(Guid jobId, TimeSpan patience, CancellationToken cancellation) => store.ExecuteAsync(
        db => db.Jobs.Where(job => job.Id == jobId).ExecuteUpdateAsync(
            set => set.SetProperty(job => job.PatienceSeconds, patience.TotalSeconds), cancellation),
        cancellation);

    /// <summary>One short statement, since every waiting request repeats it. Null if the job was deleted.</summary>
    public Task<AwaitedJob?> FindAsync(Guid jobId, CancellationToken cancellation) => store.ReadAsync(
        db => db.Inputs.Where(input => input.JobId == jobId)
            .Select(input =>
                new AwaitedJob(
                    input.Job.State,
                    input.Job.EndedAt != null,
                    input.BestTime != null,
                    StoredMessage.Unpack(input.Error, input.ErrorJson)))
            .SingleOrDefaultAsync(cancellation),
        cancellation);

    private static async Task<List<WorkerRow>> LiveWorkersAsync(
        SolverDb db, DateTime now, CancellationToken cancellation) =>
        (await db.Workers.ToListAsync(cancellation)).FindAll(worker => worker.IsLive(now));

    /// <summary>The jobs that are due first, and those that still wait for a first tour. Others give way.</summary>
    private static async Task<List<Rival>> RivalsAsync(
        SolverDb db, DateTime now, DateTime due, CancellationToken cancellation)
    {
        var stuckSince = now - LongestWaitForTour;
        var rivals = await db.Inputs
            .Where(input => input.Number == 1 && input.Job.EndedAt == null)
            .Where(input => input.Job.Deadline <= due
                || (input.Job.CreatedAt > stuckSince && !input.Job.Inputs.Any(other => other.BestTime != null)))
            .Select(input => new { input.Job.Deadline, input.Customers, input.Rows, input.Columns, input.Periods })
            .ToListAsync(cancellation);
        return rivals.ConvertAll(rival => new Rival(
            new(rival.Customers ?? 0, rival.Rows, rival.Columns) { Periods = rival.Periods }, rival.Deadline - now));
    }
}
