using System.Diagnostics;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Query;
using Solver.Core.Messages;
using Solver.Core.Problems;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>
/// One request's right to add inputs to a job. A later request with the same idempotency key takes it over.
/// </summary>
/// <param name="JobId">The job.</param>
/// <param name="Id">Matches <see cref="JobRow.UploadId"/> while the right lasts.</param>
public sealed record Upload(Guid JobId, Guid Id);

/// <summary>What a submission finds when it begins.</summary>
/// <param name="Upload">Its right to add inputs.</param>
/// <param name="Repeated">The job has all its inputs already, or was cancelled, so there is nothing to add.</param>
/// <param name="Earlier">The inputs that earlier, broken-off tries brought in whole.</param>
/// <param name="MadeJob">The job is its own, and no other request has known it.</param>
public sealed record UploadStart(Upload Upload, bool Repeated, IReadOnlyList<InputRow> Earlier, bool MadeJob);

/// <summary>
/// Records a job's inputs as they arrive. Each is named before it is read, so that a crash leaves a trace.
/// </summary>
public sealed partial class UploadLedger(Store store)
{
    /// <summary>
    /// An upload that has taken no step for this long, not even <see cref="KeepAliveAsync"/>, has lost its process.
    /// </summary>
    public static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(15);

    /// <summary>Makes a job, or resumes the one with the same idempotency key.</summary>
    public Task<UploadStart> BeginAsync(NewJob asked, CancellationToken cancellation)
    {
        var key = asked.IdempotencyKey;
        var newJobId = Guid.NewGuid();
        var uploadId = Guid.NewGuid();
        var trace = Activity.Current?.Id;
        var askedAt = Stopwatch.GetTimestamp();
        return store.WriteAsync(
            async db =>
            {
                await db.LockAsync($"key {key ?? newJobId.ToString()}", cancellation);
                var id = await db.Jobs.Where(job => job.Id == newJobId || (key != null && job.IdempotencyKey == key))
                    .Select(job => job.Id).FirstOrDefaultAsync(cancellation);
                var now = await db.NowAsync(cancellation);
                var began = now - Stopwatch.GetElapsedTime(askedAt);
                var job = await db.LockJobAsync(id, cancellation);
                if (job is { State: JobState.Cancelled } or { UploadId: null, UploadError: null })
                {
                    return new UploadStart(new(id, uploadId), Repeated: true, [], MadeJob: false);
                }

                job ??= db.Jobs.Add(new JobRow
                {
                    Id = newJobId,
                    CreatedAt = began,
                    Deadline = began + asked.Time,
                    GapPercent = asked.Rules.GapPercent,
                    PatienceSeconds = asked.Rules.Patience?.TotalSeconds,
                    IdempotencyKey = key,
                    Name = asked.Name,
                    Labels = [.. asked.Labels.Select(label => new JobLabelRow { JobId = newJobId, Text = label })],
                    IsTransient = asked.IsTransient,
                    TraceParent = trace,
                }).Entity;
                job.UploadId = uploadId;
                job.UploadSeenAt = now;
                job.UploadErrorMessage = null;
                if (job.EndedAt is not null && now < job.Deadline)
                {
                    db.Enter(job, JobState.Queued, now);
                }

                var whole = db.Inputs.Where(input => input.JobId == job.Id && input.Received);
                return new UploadStart(
                    new(job.Id, uploadId), Repeated: false, await whole.ToListAsync(cancellation), job.Id == newJobId);
            },
            cancellation);
    }

    /// <summary>Adds an input that is about to be read, in the place of an earlier part of the same name.</summary>
    public Task<bool> AnnounceAsync(
        Upload upload, string name, string outputName, CancellationToken cancellation) => ChangeAsync(
        upload,
        async (db, job) =>
        {
            var inputs = db.Inputs.Where(input => input.JobId == job.Id);
            var retried = await Pending(db, upload, name).ExecuteUpdateAsync(set => SetError(set, null), cancellation);
            if (retried == 0)
            {
                var last = await inputs.MaxAsync(input => (int?)input.Number, cancellation) ?? 0;
                db.Inputs.Add(new InputRow { JobId = job.Id, Number = last + 1, Name = name, OutputName = outputName });
            }
        },
        cancellation);

    /// <summary>Takes back an announced file that turned out to be no input itself.</summary>
    public Task<bool> WithdrawAsync(Upload upload, string name, CancellationToken cancellation) =>
        ChangeAsync(upload, (db, _) => Pending(db, upload, name).ExecuteDeleteAsync(cancellation), cancellation);

    /// <summary>Marks an announced input as illegal.</summary>
    public Task<bool> RejectAsync(
        Upload upload, string name, Message error, long? line, CancellationToken cancellation) =>
        ChangeAsync(
            upload,
            (db, _) => Pending(db, upload, name).ExecuteUpdateAsync(
                set => SetError(set, error)
                    .SetProperty(input => input.Received, true)
                    .SetProperty(input => input.ErrorLine, line),
                cancellation),
            cancellation);

    /// <summary>Gives an announced input its problem, which is stored unless it is there already.</summary>
    public async Task<bool> AcceptAsync(Upload upload, string name, Problem problem, CancellationToken cancellation)
    {
        var packed = ProblemRow.Of(problem);
        var format = new ProblemFormat(problem.Kind.Name, packed.Packed[0]);
        while (true)
        {
            // Until an input holds it the problem is unused, so a sweep may delete it between these two steps.
            await store.AddProblemAsync(packed, cancellation);
            if (await AttachAsync(upload, name, packed.Hash, format, problem.Size, cancellation) is { } stillWanted)
            {
                return stillWanted;
            }
        }
    }

    /// <summary>Those of some problems that an input holds, and that need not be sent again.</summary>
    public Task<List<string>> HeldAsync(IReadOnlyList<string> hashes, CancellationToken cancellation) =>
        store.ReadAsync(
        db => db.Inputs.Where(input => hashes.Contains(input.CityHash!)).Select(input => input.CityHash!).Distinct()
            .ToListAsync(cancellation),
        cancellation);

    /// <summary>Gives an announced input the problem that another input holds.</summary>
    /// <returns>Null if none does.</returns>
    public async Task<bool?> AcceptHeldAsync(Upload upload, string name, string hash, CancellationToken cancellation) =>
        await store.ReadAsync(
            db => db.Inputs.Where(input => input.CityHash == hash).OrderBy(input => input.Id)
                .FirstOrDefaultAsync(cancellation),
            cancellation) is { } holder
            ? await AttachAsync(upload, name, hash, holder.Format!.Value, holder.Size, cancellation)
            : null;

    /// <summary>
    /// Shows that the upload's process lives. Like every step, it gives false once the right is gone.
    /// </summary>
    public Task<bool> KeepAliveAsync(Upload upload, CancellationToken cancellation) =>
        ChangeAsync(upload, (_, _) => Task.CompletedTask, cancellation);

    /// <summary>Ends an upload: whole, or short for the given reason.</summary>
    public Task<bool> EndAsync(Upload upload, Message? shortBecause, CancellationToken cancellation) =>
        ChangeAsync(upload, (db, job) => CloseAsync(db, job, shortBecause, cancellation), cancellation);

    /// <summary>Ends an upload that was last seen then, unless it has taken a step since.</summary>
    public Task<bool> WriteOffAsync(Upload upload, DateTime seenAt, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            var job = await db.LockUploadAsync(upload.JobId, cancellation);
            if (job?.UploadId != upload.Id || job.UploadSeenAt != seenAt)
            {
                return false;
            }

            await CloseAsync(
                db, job, new Message("upload.serverStopped", "The server stopped during the upload."), cancellation);
            return true;
        },
        cancellation);

    /// <summary>Whether an upload that lost its right was taken for dead, and its job waits to be resumed.</summary>
    public Task<bool> WasWrittenOffAsync(Upload upload, CancellationToken cancellation) => store.ReadAsync(
        db => db.Jobs.AnyAsync(
            job => job.Id == upload.JobId
                && job.State != JobState.Cancelled && job.UploadId == null && job.UploadError != null,
            cancellation),
        cancellation);

    /// <summary>Ends a locked upload, and marks the inputs that arrived in part.</summary>
    public static async Task CloseAsync(SolverDb db, JobRow job, Message? shortBecause, CancellationToken cancellation)
    {
        job.UploadId = null;
        job.UploadErrorMessage = shortBecause;
        var cause = shortBecause ?? new Message("upload.leftOut", "The resumed upload left it out.");
        var why = new Message("input.incomplete", $"not received whole. {cause}");
        var partial = await db.Inputs.Where(input => input.JobId == job.Id && !input.Received && input.Error == null)
            .Select(input => new { input.Id, input.Name }).ToListAsync(cancellation);
        foreach (var each in partial)
        {
            await db.Inputs.Where(input => input.Id == each.Id)
                .ExecuteUpdateAsync(set => SetError(set, why.At(each.Name)), cancellation);
        }
    }

    private static UpdateSettersBuilder<InputRow> SetError(UpdateSettersBuilder<InputRow> set, Message? error) => set
        .SetProperty(input => input.Error, error?.Text)
        .SetProperty(input => input.ErrorJson, StoredMessage.Pack(error));

    private static IQueryable<InputRow> Pending(SolverDb db, Upload upload, string name) =>
        db.Inputs.Where(input => input.JobId == upload.JobId && input.Name == name && !input.Received);

    /// <returns>Null if the problem is not in the store.</returns>
    private Task<bool?> AttachAsync(
        Upload upload,
        string name,
        string hash,
        ProblemFormat format,
        ProblemSize size,
        CancellationToken cancellation) => store.WriteAsync<bool?>(
        async db =>
        {
            await db.LockProblemAsync(hash, cancellation);
            if (!await db.Problems.AnyAsync(row => row.Hash == hash, cancellation))
            {
                return null;
            }

            if (await db.LockUploadAsync(upload.JobId, cancellation) is not { } job || job.UploadId != upload.Id)
            {
                return false;
            }

            await Pending(db, upload, name).ExecuteUpdateAsync(
                set => set
                    .SetProperty(input => input.Received, true)
                    .SetProperty(input => input.CityHash, hash)
                    .SetProperty(input => input.StoredKind, format.Kind)
                    .SetProperty(input => input.StoredFormat, format.Number)
                    .SetProperty(input => input.Rows, size.Rows)
                    .SetProperty(input => input.Columns, size.Columns)
                    .SetProperty(input => input.Periods, size.Periods)
                    .SetProperty(input => input.Customers, size.Customers),
                cancellation);
            job.UploadSeenAt = await db.NowAsync(cancellation);
            return true;
        },
        cancellation);

    /// <summary>Each step is a sign of life, since <see cref="KeepAliveAsync"/> waits for its lock meanwhile.</summary>
    private Task<bool> ChangeAsync(
        Upload upload, Func<SolverDb, JobRow, Task> change, CancellationToken cancellation) =>
        store.WriteAsync(
            async db =>
            {
                if (await db.LockUploadAsync(upload.JobId, cancellation) is not { } job || job.UploadId != upload.Id)
                {
                    return false;
                }

                await change(db, job);
                job.UploadSeenAt = await db.NowAsync(cancellation);
                return true;
            },
            cancellation);
}
