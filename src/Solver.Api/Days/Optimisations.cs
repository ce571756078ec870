using Hangfire;
using Microsoft.EntityFrameworkCore;
using Solver.Api.Common;
using Solver.Core.Fleets;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Passes;
using Solver.Days.Editing;
using Solver.Days.Log;
using Solver.Days.Planning;
using Solver.Days.Timing;
using Solver.Jobs.Hosting;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Scheduling;
using Solver.Jobs.Storage;

namespace Solver.Api.Days;

/// <summary>Optimises days. Nothing but a dispatcher's request ever begins that.</summary>
/// <remarks>
/// Before the dispatch the search is a job, on which all workers can work. The day's log names it, and whoever first
/// finds it ended takes its result over, be that a request or the <see cref="SearchSettler"/>. So a restart loses
/// nothing. After the dispatch vans are waiting, and a short search runs within the request.
/// </remarks>
internal sealed class Optimisations(
    DayStore days,
    DayDesk desk,
    UploadLedger uploads,
    AwaitedJobLedger awaited,
    JobLedger jobs,
    Store store,
    Scheduler scheduler,
    MemoryGate memory,
    Limits limits,
    IBackgroundJobClient hangfire)
{
    private const string InputName = "day.json";

    /// <summary>A leg's seconds and metres as they are worked out, in the fleet, and packed or searched.</summary>
    private const int BytesPerLeg = 24;

    private static readonly TimeSpan LongestReplan = TimeSpan.FromSeconds(10);

    /// <summary>Each keeps a processor busy.</summary>
    private readonly RequestSlots _replans = new(Environment.ProcessorCount);

    /// <summary>The day as it looks now, with the result of a search that has ended.</summary>
    public async Task<Outlook> GetSettledAsync(Guid id, CancellationToken cancellation)
    {
        var day = await days.GetAsync(id, cancellation);
        if (day.State.Optimising is not { Job: var job } || await IsOpenAsync(job, cancellation))
        {
            return day;
        }

        // The job has no standing if its time ran out before its fleet was announced.
        var standing = await awaited.FindAsync(job, cancellation);
        if (standing is null or { DeservesGrace: true })
        {
            await jobs.GrantGraceAsync(job, limits.FirstSolutionGrace, cancellation);
            scheduler.Wake();
        }

        // This request or another may have reopened it.
        if (await IsOpenAsync(job, cancellation))
        {
            return day;
        }

        var input = await store.FindInputAsync(job, 1, cancellation);
        var solution = input is null ? null : await store.LoadSolutionAsync(input.Id, null, cancellation);
        var failure = standing?.Error
            ?? new Message(
                "day.noPlanFound", "The search ended before a worker had found a plan. Try again with more time.");
        DayEvent EndOf(Outlook latest) => solution is FleetSolution found
            ? Editor.Adopt(latest, Proposal.Of(found), Guid.NewGuid())
            : new OptimisingFailed(failure) { Id = Guid.NewGuid(), At = latest.At };
        day = await desk.ChangeAsync(
            id, latest => latest.State.Optimising?.Job == job ? [EndOf(latest)] : [], cancellation);
        await DeleteJobAsync(job);
        return day;
    }

    /// <param name="id">The day.</param>
    /// <param name="planVersion">The plan that the dispatcher saw.</param>
    /// <param name="time">How long to search; null for a time that suits the day.</param>
    /// <param name="cancellation">Gives up.</param>
    public async Task<Outlook> BeginAsync(Guid id, int planVersion, TimeSpan? time, CancellationToken cancellation)
    {
        var day = await GetSettledAsync(id, cancellation);
        DayDesk.DemandCurrent(day.State, planVersion);
        var optimiser = new Optimiser(day);
        using var lease = memory.Open();
        lease.Need(BytesPerLeg * (long)optimiser.Places * optimiser.Places);
        if (day.Plan.IsDispatched)
        {
            var usual = TimeSpan.FromSeconds(1 + (optimiser.Places / 1000.0));
            return await ReplanAsync(
                id, planVersion, optimiser, time > LongestReplan ? LongestReplan : time ?? usual, cancellation);
        }

        var fleet = await SearchThread.RunAsync(optimiser.ForWorkers, isUrgent: true);
        return await SubmitAsync(id, planVersion, fleet, time ?? TimeSpan.FromSeconds(5 + (optimiser.Places / 40.0)));
    }

    /// <summary>Ends the workers' search, and keeps the best plan so far.</summary>
    public async Task<Outlook> StopAsync(Guid id, CancellationToken cancellation)
    {
        // Settled first, or a search that has just ended without a plan would be reopened after the stop.
        if ((await GetSettledAsync(id, cancellation)).State.Optimising is { Job: var job })
        {
            await jobs.CancelAsync(job, cancellation);
        }

        return await GetSettledAsync(id, cancellation);
    }

    /// <summary>Not cancelled, or a job would be left that nobody knows to delete.</summary>
    public async Task DeleteJobAsync(Guid job)
    {
        await jobs.DeleteAsync(job, CancellationToken.None);
        hangfire.Enqueue<Sweeps>(sweeps => sweeps.DeleteUnusedCitiesAsync(default));
    }

    private Task<bool> IsOpenAsync(Guid id, CancellationToken cancellation) => store.ReadAsync(
        db => db.Jobs.AnyAsync(job => job.Id == id && job.EndedAt == null, cancellation), cancellation);

    /// <summary>
    /// The log names the job before it has its fleet. If this process dies between, the job ends without a plan.
    /// </summary>
    private async Task<Outlook> SubmitAsync(Guid id, int planVersion, Fleet fleet, TimeSpan time)
    {
        var never = CancellationToken.None;
        var upload = (await uploads.BeginAsync(new(time, StoppingRules.None) { IsTransient = true }, never)).Upload;
        var began = new OptimisingBegan(upload.JobId, days.Now + time) { Id = Guid.NewGuid(), At = days.Now };
        Outlook day;
        try
        {
            day = await desk.ChangeAsync(id, latest => DayDesk.Once(latest, began.Id, planVersion, () => began), never);
        }
        catch
        {
            await DeleteJobAsync(upload.JobId);
            throw;
        }

        await uploads.AnnounceAsync(upload, InputName, OutputNames.For(InputName), never);
        await uploads.AcceptAsync(upload, InputName, fleet, never);
        await uploads.EndAsync(upload, shortBecause: default(Message), never);
        scheduler.Wake();
        return day;
    }

    private async Task<Outlook> ReplanAsync(
        Guid id, int planVersion, Optimiser optimiser, TimeSpan time, CancellationToken cancellation)
    {
        if (!_replans.TryTake())
        {
            throw Refusals.Busy(
                new Message("day.tooManyReplans", "The server is re-planning other days. Try again in a few seconds."),
                time);
        }

        try
        {
            var proposal = await SearchThread.RunAsync(() => optimiser.Replan(time, cancellation), isUrgent: true);
            var change = Guid.NewGuid();
            return await desk.ChangeAsync(
                id, latest => DayDesk.Once(latest, change, planVersion, () => Editor.Adopt(latest, proposal, change)),
                cancellation);
        }
        finally
        {
            _replans.Release();
        }
    }
}
