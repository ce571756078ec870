using System.Net;
using Solver.Api.Contracts;
using Solver.Jobs;

namespace Solver.Cli.Client;

/// <summary>Brings inputs into one job, however often the connection breaks or the service stumbles.</summary>
internal sealed class Uploader(
    ServiceClient service, IReadOnlyList<SubmittedInput> inputs, JobTerms terms, TroubleNotes notes)
{
    /// <summary>
    /// A server that refuses an upload midway may hang up before its answer is read. After this many breaks with the
    /// server up and nothing gained, the user is told what the job says of it. It may still be the network, though.
    /// </summary>
    private const int SuspiciousBreaks = 5;

    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    private int _breaksInVain;
    private int _fewestMissing = int.MaxValue;

    /// <summary>The service's word that this upload had lost its job, until the job shows what became of it.</summary>
    private ServiceException? _conflict;

    /// <param name="jobTime">The time for the job, were it made now.</param>
    /// <param name="stop">Ends the tries.</param>
    /// <returns>The service's notices.</returns>
    /// <exception cref="IOException">The service refuses the inputs that it does not have yet.</exception>
    public async Task<IReadOnlyList<string>> RunAsync(Func<TimeSpan> jobTime, CancellationToken stop)
    {
        while (true)
        {
            try
            {
                var job = await service.FindAsync(terms.IdempotencyKey, stop);
                if (MayResume(job))
                {
                    var notices = await SendMissingAsync(job, jobTime(), stop);
                    notes.Report(null);
                    return notices;
                }
            }
            catch (UnreadableInputException error)
            {
                inputs.First(input => input.File == error.Input).ReadError = error.Message;
            }
            catch (ServiceException error) when (error.Status == HttpStatusCode.Conflict && error != _conflict)
            {
                _conflict = error;
            }
            catch (ServiceException error) when (error.IsTransient)
            {
                // Whoever follows the job tells of a server that does not answer at all.
                if (error.Status is not null)
                {
                    notes.Report($"the upload waits, and is tried again until the deadline: {error.Message}");
                }
            }

            await Task.Delay(Pause, stop);
        }
    }

    /// <summary>
    /// A conflict is final only if the job is cancelled or gone. Else another request with this key has the upload,
    /// perhaps a stale one of our own, or the service took ours for dead; what that leaves missing is sent again.
    /// </summary>
    private bool MayResume(JobView? job)
    {
        if (_conflict is not null && job is null or { State: JobState.Cancelled })
        {
            throw _conflict;
        }

        _conflict = job is { Uploading: true } ? _conflict : null;
        return _conflict is null;
    }

    private async Task<IReadOnlyList<string>> SendMissingAsync(JobView? job, TimeSpan jobTime, CancellationToken stop)
    {
        // Smallest first: most inputs have a tour, and every worker has work, while the largest still travel.
        var missing = inputs.Where(input => input.IsMissingFrom(job)).Select(input => input.File)
            .OrderBy(file => file.Size).ToList();
        if (missing.Count == 0 && job is null or { Inputs.Count: 0 })
        {
            return [];
        }

        _breaksInVain = missing.Count < _fewestMissing ? 0 : _breaksInVain;
        _fewestMissing = missing.Count;
        if (_breaksInVain >= SuspiciousBreaks)
        {
            notes.Report($"the upload keeps breaking off{(job?.Error is { } why ? $": {why}" : "")}");
        }

        try
        {
            // With nothing missing this only tells the service that the upload is complete.
            return (await service.SubmitAsync(missing, jobTime, terms, stop)).Notices;
        }
        catch (ServiceException error) when (error.Status is null)
        {
            _breaksInVain++;
            throw;
        }
    }
}
