using System.Diagnostics;
using Hangfire;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using Solver.Api.Contracts;
using Solver.Api.Jobs;
using Solver.Core.Formats;
using Solver.Core.Passes;
using Solver.Core.Rounds;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Scheduling;
using Solver.Jobs.Storage;

namespace Solver.Api.Rounds;

/// <summary>
/// Solves one round while its caller waits. It is a job like any other meanwhile, so the whole fleet can work on it,
/// and is deleted with the answer.
/// </summary>
internal sealed class RoundRequests(
    Limits limits,
    UploadLedger uploads,
    JobLedger jobs,
    JobReader reader,
    Store store,
    Scheduler scheduler,
    IBackgroundJobClient hangfire,
    IHostApplicationLifetime lifetime) : IDisposable
{
    private const string Name = "request.json";

    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(50);

    private readonly SemaphoreSlim _places = new(limits.UploadsAtOnce);

    /// <exception cref="BadFileException">The round is illegal.</exception>
    /// <exception cref="BadHttpRequestException">There is no solution to give.</exception>
    public async Task<(RoundSolution Solution, long? LowerBound)> SolveAsync(
        Stream body, TimeSpan time, CancellationToken cancellation)
    {
        Guid? jobId = null;
        try
        {
            var clock = Stopwatch.StartNew();
            await _places.WaitAsync(cancellation);
            try
            {
                var round = await RoundReader.ReadAsync(body, Name, cancellation: cancellation);

                // Not cancelled, or a job might be made that nobody knows to delete.
                var start = await uploads.BeginAsync(
                    null, time + limits.FirstSolutionGrace, StoppingRules.None, CancellationToken.None);
                jobId = start.Upload.JobId;
                await uploads.AnnounceAsync(start.Upload, Name, OutputNames.For(Name), cancellation);
                await uploads.AcceptAsync(start.Upload, Name, round, cancellation);
                await uploads.EndAsync(start.Upload, shortBecause: null, cancellation);
            }
            finally
            {
                _places.Release();
            }

            scheduler.Wake();
            return await AnswerAsync(jobId.Value, () => clock.Elapsed >= time, cancellation);
        }
        finally
        {
            if (jobId is { } id)
            {
                await jobs.DeleteAsync(id, CancellationToken.None);
                hangfire.Enqueue<Sweeps>(sweeps => sweeps.DeleteUnusedCitiesAsync(default));
            }
        }
    }

    public void Dispose() => _places.Dispose();

    private async Task<(RoundSolution, long?)> AnswerAsync(Guid id, Func<bool> isDue, CancellationToken cancellation)
    {
        JobView? job;
        while ((job = (await reader.FindAsync(id, cancellation))?.View) is { EndedAt: null, Inputs: [var open] }
            && !(open.Proven || (open.BestTime is not null && isDue()))
            && !lifetime.ApplicationStopping.IsCancellationRequested)
        {
            await Task.Delay(Poll, cancellation);
        }

        // The bound is read first: it still holds for a later tour that serves as many.
        if (await store.FindInputAsync(id, 1, cancellation) is { } input
            && await store.LoadSolutionAsync(input.Id, null, cancellation) is RoundSolution solution)
        {
            return (solution, input.LowerBoundBeside(solution.Score));
        }

        var why = job switch
        {
            { Workers: 0 } => "The service has no worker.",
            { Inputs: [{ Error: { } error }] } => error,
            _ => "The request was stopped before it had a solution.",
        };
        throw new BadHttpRequestException(why, StatusCodes.Status503ServiceUnavailable);
    }
}
