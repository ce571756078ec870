using Solver.Api.Contracts;
using Solver.Cli.Files;
using Solver.Cli.Progress;
using Solver.Cli.Solving;
using Solver.Core.Batches;
using Solver.Jobs;

namespace Solver.Cli.Client;

/// <summary>Uploads, follows the job and downloads, all at once, until the job or the time ends.</summary>
internal sealed class SubmitRun(
    ServiceClient service,
    IReadOnlyList<SubmittedInput> inputs,
    JobTerms terms,
    OutputFolder folder,
    TourDownloader downloader,
    Deadline deadline,
    ProgressDisplay progress)
{
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(500);

    /// <summary>The job ends this much before the command must, which leaves time to fetch its last tours.</summary>
    private static readonly TimeSpan MostDownloadTime = TimeSpan.FromSeconds(3);

    /// <summary>How long a user who pressed Ctrl-C waits for a server that does not answer.</summary>
    private static readonly TimeSpan LongestGoodbye = TimeSpan.FromSeconds(3);

    private readonly TroubleNotes _notes = new(progress, "the job is going on");

    /// <summary>The job as last seen.</summary>
    public JobView? Job { get; private set; }

    public async Task<IReadOnlyList<InputStatus>> RunAsync(CancellationToken stop)
    {
        using var running = CancellationTokenSource.CreateLinkedTokenSource(stop);
        running.CancelAfter((int)Math.Clamp(deadline.SearchTime.TotalMilliseconds, 0, int.MaxValue));
        var uploading = UploadAsync(running.Token);
        var following = FollowAsync(uploading, running.Token);
        while (await Task.WhenAny(following, Task.Delay(Poll, CancellationToken.None)) != following)
        {
            progress.Show([.. inputs.Select(input => input.StatusIn(Job))], deadline.Left);
        }

        await running.CancelAsync();
        await UnlessCancelledAsync(Task.WhenAll(uploading, following));
        if (stop.IsCancellationRequested)
        {
            await CancelJobAsync();
        }

        IReadOnlyList<InputStatus> results = [.. inputs.Select(Settle)];
        progress.Show(results, deadline.Left);
        return results;
    }

    private static async Task UnlessCancelledAsync(Task task)
    {
        try
        {
            await task;
        }
        catch (OperationCanceledException)
        {
            // What is on disk by now is the result.
        }
    }

    private static string? WorkerTrouble(JobView job) => job switch
    {
        { SetAside: [var worker, ..] } => JobReport.Describe(worker),
        { Workers: 0 } => "the service has no worker, so the job waits for one",
        _ => null,
    };

    private InputStatus Settle(SubmittedInput input)
    {
        var status = input.StatusIn(Job);
        return (input.WasNeverReached(Job) ? folder.WithEarlierTour(input.File, status, progress.Note) : status)
            .Settle(RunEnd.Abandoned);
    }

    private TimeSpan JobTime()
    {
        var left = deadline.SearchTime;
        return new[] { left - MostDownloadTime, left * 0.75, TimeSpan.FromMilliseconds(1) }.Max();
    }

    private async Task UploadAsync(CancellationToken stop)
    {
        try
        {
            var uploader = new Uploader(service, inputs, terms, new(progress, "the upload is complete"));
            (await uploader.RunAsync(JobTime, stop)).ToList().ForEach(progress.Note);
        }
        catch (IOException error)
        {
            // The inputs that did arrive are still solved.
            progress.Note($"solver: {error.Message}");
        }
    }

    private async Task FollowAsync(Task uploading, CancellationToken stop)
    {
        while (true)
        {
            // Asked before the job is: a job that ended after a broken upload opens again when that resumes.
            var uploaded = uploading.IsCompleted;
            try
            {
                await LookAsync(stop);
                if (Job is { State: JobState.Cancelled } || (uploaded && Job is null or { EndedAt: not null }))
                {
                    return;
                }

                _notes.Report(Job is null ? null : WorkerTrouble(Job));
            }
            catch (ServiceException error)
            {
                _notes.Report(error.IsTransient ? $"{error.Message}; trying again until the deadline" : error.Message);
                if (!error.IsTransient)
                {
                    return;
                }
            }

            await Task.Delay(Poll, stop);
        }
    }

    private async Task LookAsync(CancellationToken stop)
    {
        // The service drops a job whose upload broke off before its first input, and the next try makes another.
        var known = Job?.Id;
        Job = (known is { } id ? await service.FindAsync(id, stop) : null)
            ?? await service.FindAsync(terms.IdempotencyKey, stop);
        if (Job is null)
        {
            if (known is not null)
            {
                progress.Note($"solver: the service no longer has job {known}");
            }

            return;
        }

        if (Job.Id != known)
        {
            progress.Note($"Job {Job.Id}: {service.PageOf(Job.Id)}");
            progress.Note(
                $"If this command is killed, rejoin the job by adding --idempotency-key {terms.IdempotencyKey}");
        }

        await downloader.CatchUpAsync(inputs, Job, stop);
    }

    /// <summary>A job left running would take the workers from the user's next one.</summary>
    private async Task CancelJobAsync()
    {
        using var patience = new CancellationTokenSource(LongestGoodbye);
        try
        {
            if ((Job ?? await service.FindAsync(terms.IdempotencyKey, patience.Token)) is { } job)
            {
                Job = await service.CancelAsync(job.Id, patience.Token);
                await downloader.CatchUpAsync(inputs, Job, patience.Token);
            }
        }
        catch (Exception error) when (error is ServiceException or OperationCanceledException)
        {
            progress.Note("solver: the service did not answer, so the job may still run; see 'solver status'");
        }
    }
}
