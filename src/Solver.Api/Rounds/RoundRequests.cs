using System.Diagnostics;
using Hangfire;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using Solver.Api.Common;
using Solver.Core.Formats;
using Solver.Core.Kinds;
using Solver.Core.Messages;
using Solver.Core.Problems;
using Solver.Core.Rounds;
using Solver.Jobs;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Scheduling;
using Solver.Jobs.Storage;

namespace Solver.Api.Rounds;

/// <summary>
/// Solves one round while its caller waits. It is a job like any other meanwhile, so the whole cluster can work on it,
/// and is deleted with the answer. The job's deadline is the answer's, which lets the scheduler make room in time.
/// </summary>
internal sealed class RoundRequests(
    Limits limits,
    MemoryGate memory,
    AwaitedRoundLedger awaited,
    UploadLedger uploads,
    JobLedger jobs,
    Store store,
    Scheduler scheduler,
    IBackgroundJobClient hangfire,
    IHostApplicationLifetime lifetime)
{
    private static readonly TimeSpan ShortestPoll = TimeSpan.FromMilliseconds(50);

    /// <summary>Many requests poll more slowly, so that together they ask the store no more often than this.</summary>
    private static readonly TimeSpan BetweenPolls = TimeSpan.FromMilliseconds(10);

    private static readonly TimeSpan RetryAfter = TimeSpan.FromSeconds(5);

    /// <summary>A sweep holds up the store's writers, so it lets the other answers of a burst go out first.</summary>
    private static readonly TimeSpan SweepDelay = TimeSpan.FromSeconds(2);

    private static readonly ProblemKind Kind = ProblemKinds.Named(Round.KindName)!;

    private readonly RequestSlots _slots = new(limits.SolvesAtOnce);
    private readonly Arrivals _arrivals = new();

    /// <exception cref="BadFileException">The round is illegal.</exception>
    /// <exception cref="BadHttpRequestException">It is not taken, or there is no solution to give.</exception>
    public async Task<(RoundSolution Solution, long? LowerBound)> SolveAsync(HttpContext http, TimeSpan time)
    {
        var clock = Stopwatch.StartNew();
        TimeSpan TimeLeft() => clock.Elapsed < time ? time - clock.Elapsed : TimeSpan.Zero;
        if (!_slots.TryTake())
        {
            throw Refusals.Busy(
                new Message(
                    "solve.tooManyAtOnce",
                    $"The server takes {limits.SolvesAtOnce} rounds at once. Try again in a few seconds."),
                RetryAfter);
        }

        Guid? jobId = null;
        try
        {
            await SubmitAsync(http, TimeLeft, made => jobId = made);
            scheduler.Wake();
            return await AnswerAsync(jobId!.Value, TimeLeft, http.RequestAborted);
        }
        finally
        {
            _slots.Release();
            if (jobId is { } id)
            {
                await jobs.DeleteAsync(id, CancellationToken.None);
                http.Response.OnCompleted(ScheduleSweep);
            }
        }
    }

    /// <summary>The sweep frees the stored round. No answer waits for it.</summary>
    private Task ScheduleSweep()
    {
        hangfire.Schedule<Sweeps>(sweeps => sweeps.DeleteUnusedCitiesAsync(default), SweepDelay);
        return Task.CompletedTask;
    }

    /// <summary>The round and its memory are held only in here, and not while the request waits.</summary>
    private async Task SubmitAsync(HttpContext http, Func<TimeSpan> timeLeft, Action<Guid> onJob)
    {
        // Reading every round of a burst would take most of the time that they have.
        using var arrival = _arrivals.Add();
        var isAlone = _slots.Taken == 1;
        var crowded =
            isAlone ? null : await awaited.ForeseeAsync(Kind, timeLeft, arrival.CountAhead, http.RequestAborted);
        if (crowded is not null)
        {
            throw Refusals.Busy(crowded.Why, crowded.RetryAfter);
        }

        using var lease = memory.Open();
        var round = await PostedRound.ReadAsync(http, limits, lease);
        var upload = new Upload(JobId: Guid.NewGuid(), Id: Guid.NewGuid());

        // Not cancelled, or a job might be made that nobody knows to delete.
        while (await awaited.AdmitAsync(upload, PostedRound.Name, Kind, round.Size, timeLeft, CancellationToken.None)
            is { } noRoom)
        {
            if (!noRoom.LacksWorkers || scheduler.Age >= limits.WorkerStartup)
            {
                throw Refusals.Busy(noRoom.Why, noRoom.RetryAfter);
            }

            await Task.Delay(ShortestPoll, http.RequestAborted);
        }

        arrival.Dispose();
        onJob(upload.JobId);
        await uploads.AcceptAsync(upload, PostedRound.Name, round, http.RequestAborted);
        await uploads.EndAsync(upload, shortBecause: default(Message), http.RequestAborted);
    }

    private async Task<(RoundSolution, long?)> AnswerAsync(
        Guid id, Func<TimeSpan> timeLeft, CancellationToken cancellation)
    {
        var standing = await WaitAsync(id, timeLeft, _ => timeLeft() == TimeSpan.Zero, cancellation);
        if (standing is { HasTour: false, Error: null, State: not JobState.Cancelled })
        {
            var grace = limits.FirstSolutionGrace;
            await jobs.ExtendAsync(id, "grace", grace, limits.LongestTime + grace, cancellation);
            scheduler.Wake();
            standing = await WaitAsync(id, timeLeft, round => round.HasTour, cancellation);
        }

        // The bound is read first: it still holds for a later tour that serves as many.
        if (await store.FindInputAsync(id, 1, cancellation) is { } input
            && await store.LoadSolutionAsync(input.Id, null, cancellation) is RoundSolution solution)
        {
            return (solution, input.LowerBoundBeside(solution.Score));
        }

        throw standing switch
        {
            // The workers have tried it, so a retry would fare no better.
            { Error: { } error } => new RefusalException(error, StatusCodes.Status503ServiceUnavailable),
            { State: JobState.Finished } =>
                Refusals.Busy(new Message("solve.noSolutionInTime", "No worker found a solution in time."), RetryAfter),
            _ => Refusals.Busy(
                new Message("solve.stopped", "The request was stopped before it had a solution."), RetryAfter),
        };
    }

    /// <summary>Waits for a condition, or until the job or this process ends. A proof ends the job.</summary>
    private async Task<AwaitedRound?> WaitAsync(
        Guid id, Func<TimeSpan> timeLeft, Func<AwaitedRound, bool> isEnough, CancellationToken cancellation)
    {
        while (true)
        {
            var round = await awaited.FindAsync(id, cancellation);
            if (round is null || round.HasEnded || isEnough(round)
                || lifetime.ApplicationStopping.IsCancellationRequested)
            {
                return round;
            }

            var fairPause = BetweenPolls * _slots.Taken;
            var pause = fairPause > ShortestPoll ? fairPause : ShortestPoll;
            var left = timeLeft();

            // Timers count whole milliseconds, and one that fires early would only make for another poll.
            var untilDue = left + TimeSpan.FromMilliseconds(2);
            await Task.Delay(left > TimeSpan.Zero && untilDue < pause ? untilDue : pause, cancellation);
        }
    }
}
