using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Solver.Api.Common;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Jobs;
using Solver.Jobs.Hosting;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Scheduling;
using Solver.Jobs.Storage;

namespace Solver.Api.Jobs.Uploads;

/// <summary>How a submission ended.</summary>
/// <param name="JobId">The job, which stands even after a refusal if any input was begun.</param>
/// <param name="Notices">The files that were passed over.</param>
/// <param name="Refusal">Why the upload stopped short, if it did.</param>
internal sealed record SubmissionOutcome(Guid? JobId, IReadOnlyList<Message> Notices, BadHttpRequestException? Refusal);

/// <summary>Sees an upload through from the making of its job to its end, however that comes.</summary>
internal sealed partial class Submissions(
    Limits limits,
    Intake intake,
    UploadLedger uploads,
    JobLedger jobs,
    Scheduler scheduler,
    IHostApplicationLifetime lifetime,
    ILogger<Submissions> logger)
{
    private readonly RequestSlots _slots = new(limits.UploadsAtOnce);

    public async Task<SubmissionOutcome> ReceiveAsync(UploadParts parts, NewJob job)
    {
        if (!_slots.TryTake())
        {
            var why = new Message(
                "upload.tooManyAtOnce", $"The server takes {limits.UploadsAtOnce} uploads at once; try again soon.");
            return new(null, [], Unavailable(why));
        }

        try
        {
            var start = await uploads.BeginAsync(job, lifetime.ApplicationStopping);
            scheduler.Wake();
            return start.Repeated ? new(start.Upload.JobId, [], null) : await ReceiveAsync(parts, start);
        }
        finally
        {
            _slots.Release();
        }
    }

    private static RetryLaterException Unavailable(Message why) => Refusals.Busy(why, TimeSpan.FromSeconds(5));

    private async Task<SubmissionOutcome> ReceiveAsync(UploadParts parts, UploadStart start)
    {
        // Not the request's own token: an archive that has arrived whole is unpacked even if its sender has left.
        using var end = CancellationTokenSource.CreateLinkedTokenSource(lifetime.ApplicationStopping);
        var keepingAlive = KeepAliveAsync(start.Upload, end);
        var manifest = new Manifest(start, limits.InputsPerJob);
        BadHttpRequestException? refusal = null;
        try
        {
            try
            {
                while (await parts.NextAsync(end.Token) is { } file)
                {
                    await intake.TakeAsync(manifest, file, end.Token);
                }
            }
            finally
            {
                // What has arrived whole stands, whatever became of the rest.
                await manifest.Storing.Task;
            }

            if (manifest.IsEmpty)
            {
                refusal = Refusals.BadRequest(
                    new Message("upload.empty", $"The field '{UploadParts.Field}' holds no input."));
            }
        }
        catch (Exception error)
        {
            refusal = await ExplainAsync(error, start.Upload);
        }

        await end.CancelAsync();
        await keepingAlive.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var id = start.Upload.JobId;
        var shortBecause = refusal is null ? null : ProblemAnswers.CauseOf(refusal);
        var wasOurs = await uploads.EndAsync(start.Upload, shortBecause, CancellationToken.None);
        if (wasOurs && start.MadeJob && manifest.IsEmpty)
        {
            await jobs.DeleteAsync(id, CancellationToken.None);
            return new(null, manifest.Notices, refusal);
        }

        scheduler.Wake();
        LogEnded(id, manifest.Count, refusal?.Message ?? "The upload is complete.");
        return new(id, manifest.Notices, refusal);
    }

    private async Task<BadHttpRequestException> ExplainAsync(Exception error, Upload upload)
    {
        switch (error)
        {
            case BadHttpRequestException { StatusCode: not StatusCodes.Status400BadRequest } refusal:
                return refusal;
            case IOException or InvalidDataException:
                var cause = PlainText.Of(ProblemAnswers.CauseOf(error).InWordsOf(error.Message.Trim()));
                return Refusals.BadRequest(new Message("upload.brokeOff", $"The upload broke off: {cause}"));
            case OperationCanceledException when lifetime.ApplicationStopping.IsCancellationRequested:
                return Unavailable(new Message("upload.serverStopped", "The server stopped during the upload."));
            case OperationCanceledException when await uploads.WasWrittenOffAsync(upload, CancellationToken.None):
                return Unavailable(
                    new Message(
                        "upload.serverStalled",
                        "The server stalled during the upload; send it again with the same key."));
            case OperationCanceledException:
                return Refusals.Conflict(
                    new("upload.unwanted", "The job was cancelled or deleted, or another upload took it over."));
            default:
                LogFailed(upload.JobId, error);
                return Unavailable(
                    error.IsOutage()
                        ? ProblemAnswers.CauseOfOutage(error)
                        : new Message(
                            "upload.notStored", "The server could not store the upload; its log has the cause."));
        }
    }

    /// <summary>Shows that this process lives, and cancels the upload when the job no longer wants it.</summary>
    private async Task KeepAliveAsync(Upload upload, CancellationTokenSource end)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        while (await timer.WaitForNextTickAsync(end.Token) && await MayGoOnAsync(upload, end.Token))
        {
        }

        await end.CancelAsync();
    }

    private async Task<bool> MayGoOnAsync(Upload upload, CancellationToken cancellation)
    {
        try
        {
            return await uploads.KeepAliveAsync(upload, cancellation);
        }
        catch (Exception error) when (error.IsOutage())
        {
            // However long the store is away, the upload must show that it lives when it is back.
            return true;
        }
    }

    [LoggerMessage(LogLevel.Information, "Job {Job} has {Inputs} inputs. {Outcome}")]
    private partial void LogEnded(Guid job, int inputs, string outcome);

    [LoggerMessage(LogLevel.Error, "The upload of job {Job} failed.")]
    private partial void LogFailed(Guid job, Exception error);
}
