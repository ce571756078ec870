using System.Runtime.CompilerServices;
using Solver.Core.Messages;
using Solver.Core.Passes;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

// The priorities keep a call that passes null from being ambiguous.
public sealed partial class UploadLedger
{
    /// <summary>Ends a locked upload: whole, or short for a reason that every language shows as it is.</summary>
    [OverloadResolutionPriority(1)]
    public static Task CloseAsync(SolverDb db, JobRow job, string? shortBecause, CancellationToken cancellation) =>
        CloseAsync(db, job, VerbatimOrNull(shortBecause), cancellation);

    /// <summary>Makes a job without a name, or resumes the one with this key.</summary>
    public Task<UploadStart> BeginAsync(
        string? key, TimeSpan time, StoppingRules rules, CancellationToken cancellation) =>
        BeginAsync(new NewJob(time, rules) { IdempotencyKey = key }, cancellation);

    /// <summary>Ends an upload: whole, or short for a reason that every language shows as it is.</summary>
    [OverloadResolutionPriority(1)]
    public Task<bool> EndAsync(Upload upload, string? shortBecause, CancellationToken cancellation) =>
        EndAsync(upload, VerbatimOrNull(shortBecause), cancellation);

    /// <summary>Marks an announced input as illegal, in words that every language shows as they are.</summary>
    public Task<bool> RejectAsync(
        Upload upload, string name, string error, long? line, CancellationToken cancellation) =>
        RejectAsync(upload, name, Message.Verbatim(error), line, cancellation);

    private static Message? VerbatimOrNull(string? text) => text is null ? null : Message.Verbatim(text);
}
