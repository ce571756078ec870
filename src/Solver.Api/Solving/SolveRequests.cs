using System.Net.Mime;
using Hangfire;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using Solver.Api.Common;
using Solver.Api.Roads;
using Solver.Core.Formats;
using Solver.Core.Kinds;
using Solver.Core.Messages;
using Solver.Core.Problems;
using Solver.Jobs;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Scheduling;
using Solver.Jobs.Storage;
using Solver.Roads.Vroom;

namespace Solver.Api.Solving;

/// <summary>
/// Solves one problem while its caller waits. It is a job like any other meanwhile, so the whole cluster can work on
/// it, and is deleted with the answer. The job's deadline is the answer's, so the scheduler makes room in time.
/// </summary>
internal sealed class SolveRequests(
    IEnumerable<IAwaitedKind> kinds,
    Limits limits,
    MemoryGate memory,
    RoadIntake roads,
    AwaitedJobLedger awaited,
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

    private readonly RequestSlots _slots = new(limits.SolvesAtOnce);
    private readonly Arrivals _arrivals = new();

    /// <param name="http">The request.</param>
    /// <param name="time">Its <see cref="SolveOrder.Time"/>, if that is known before the body is read.</param>
    /// <param name="read">Makes sense of the body.</param>
    /// <exception cref="BadFileException">The problem is illegal.</exception>
    /// <exception cref="BadHttpRequestException">It is not taken, or there is no solution to give.</exception>
    public async Task<IResult> SolveAsync(HttpContext http, TimeSpan? time, OrderReader read)
    {
        var clock = new AnswerClock { Allowed = time };
        if (!_slots.TryTake())
        {
            throw Refusals.Busy(
                new Message(
                    "solve.tooManyAtOnce",
                    $"The server takes {limits.SolvesAtOnce} problems at once. Try again in a few seconds."),
                RetryAfter);
        }

        Guid? jobId = null;
        try
        {
            var (kind, geometry) = await SubmitAsync(http, clock, read, made => jobId = made);
            scheduler.Wake();
            var (solution, lowerBound) = await AwaitSolutionAsync(jobId!.Value, kind, clock, http.RequestAborted);
            using var text = new MemoryStream();
            kind.WriteAnswer(text, solution, lowerBound);
            var plain = text.ToArray();
            var answer = geometry is null ? plain : await geometry.AddToAsync(plain, http.RequestAborted);
            return TypedResults.Bytes(answer, MediaTypeNames.Application.Json);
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

    /// <summary>The sweep frees the stored problem. No answer waits for it.</summary>
    private Task ScheduleSweep()
    {
        hangfire.Schedule<Sweeps>(sweeps => sweeps.DeleteUnusedCitiesAsync(default), SweepDelay);
        return Task.CompletedTask;
    }

    /// <summary>The problem and its memory are held only in here, and not while the request waits.</summary>
    private async Task<(IAwaitedKind Kind, RouteGeometry? Geometry)> SubmitAsync(
        HttpContext http, AnswerClock clock, OrderReader read, Action<Guid> onJob)
    {
        using var arrival = _arrivals.Add();
        await RefuseIfCrowdedAsync(clock, arrival, http.RequestAborted);

        using var lease = memory.Open();
        var order = await PostedProblem.ReadAsync(http, limits, lease, roads, read);
        clock.Allowed = order.Time;
        var upload = await AdmitAsync(order.Problem, clock, http.RequestAborted);

        arrival.Dispose();
        onJob(upload.JobId);
        if (order.Patience is { } patience)
        {
            await awaited.SetPatienceAsync(upload.JobId, patience, http.RequestAborted);
        }

        await uploads.AcceptAsync(upload, PostedProblem.Name, order.Problem, http.RequestAborted);
        await uploads.EndAsync(upload, shortBecause: default(Message), http.RequestAborted);
        return (kinds.Single(kind => kind.Name == order.Problem.Kind.Name), order.Geometry);
    }

    /// <summary>Reading every problem of a burst would take most of the time that they have.</summary>
    private async Task RefuseIfCrowdedAsync(AnswerClock clock, Arrivals.Arrival arrival, CancellationToken cancellation)
    {
        var isAlone = _slots.Taken == 1;
        if (isAlone || clock.Allowed is null)
        {
            return;
        }

        var likelyKind = ProblemKinds.OfFile(PostedProblem.Name);
        if (await awaited.ForeseeAsync(likelyKind, clock.Left, arrival.CountAhead, cancellation) is { } crowded)
        {
            throw Refusals.Busy(crowded.Why, crowded.RetryAfter);
        }
    }

    /// <summary>Makes the problem's job, if the workers have room for it.</summary>
    private async Task<Upload> AdmitAsync(Problem problem, AnswerClock clock, CancellationToken cancellation)
    {
        var upload = new Upload(JobId: Guid.NewGuid(), Id: Guid.NewGuid());

        // Not cancelled, or a job might be made that nobody knows to delete.
        Task<NoRoom?> TryAsync() => awaited.AdmitAsync(
            upload, PostedProblem.Name, problem.Kind, problem.Size, clock.Left, CancellationToken.None);

        while (await TryAsync() is { } noRoom)
        {
            if (!noRoom.LacksWorkers || scheduler.Age >= limits.WorkerStartup)
            {
                throw Refusals.Busy(noRoom.Why, noRoom.RetryAfter);
            }

            await Task.Delay(ShortestPoll, cancellation);
        }

        return upload;
    }

    private async Task<(ISolution Solution, long? LowerBound)> AwaitSolutionAsync(
        Guid id, IAwaitedKind kind, AnswerClock clock, CancellationToken cancellation)
    {
        // A job ends within a second of its deadline, whether or not its last passes have handed in.
        bool IsDue(AwaitedJob job) => clock.Left() == TimeSpan.Zero && !(kind.AwaitsLastPasses && job.HasTour);

        var standing = await WaitAsync(id, clock, IsDue, cancellation);
        if (standing is { DeservesGrace: true })
        {
            await jobs.GrantGraceAsync(id, limits.FirstSolutionGrace, cancellation);
            scheduler.Wake();
            standing = await WaitAsync(id, clock, job => job.HasTour, cancellation);
        }

        // The bound is read first: it still holds for a later tour that serves as many.
        if (await store.FindInputAsync(id, 1, cancellation) is { } input
            && await store.LoadSolutionAsync(input.Id, null, cancellation) is { } solution)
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
    private async Task<AwaitedJob?> WaitAsync(
        Guid id, AnswerClock clock, Func<AwaitedJob, bool> isEnough, CancellationToken cancellation)
    {
        while (true)
        {
            var job = await awaited.FindAsync(id, cancellation);
            if (job is null || job.HasEnded || isEnough(job) || lifetime.ApplicationStopping.IsCancellationRequested)
            {
                return job;
            }

            var fairPause = BetweenPolls * _slots.Taken;
            var pause = fairPause > ShortestPoll ? fairPause : ShortestPoll;
            var left = clock.Left();

            // Timers count whole milliseconds, and one that fires early would only make for another poll.
            var untilDue = left + TimeSpan.FromMilliseconds(2);
            await Task.Delay(left > TimeSpan.Zero && untilDue < pause ? untilDue : pause, cancellation);
        }
    }
}
