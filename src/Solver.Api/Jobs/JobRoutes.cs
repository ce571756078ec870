using System.ComponentModel;
using Hangfire;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Api.Jobs.Uploads;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Scheduling;

namespace Solver.Api.Jobs;

/// <summary>Listing, watching and steering jobs.</summary>
internal static class JobRoutes
{
    public static RouteGroupBuilder MapJobRoutes(this RouteGroupBuilder jobs)
    {
        jobs.MapGet("", ListAsync).WithTags("Jobs").WithName("listJobs").WithSummary("List the jobs, newest first")
            .ProducesProblem(StatusCodes.Status400BadRequest);

        var job = jobs.MapGroup("{id:guid}").WithTags("Jobs").ProducesProblem(StatusCodes.Status404NotFound);
        job.MapGet("", GetAsync).WithName("getJob").WithSummary("Get a job and its inputs");
        job.MapDelete("", DeleteAsync).WithName("deleteJob").WithSummary("Stop a job, and delete it with its tours");
        job.MapPost("cancel", CancelAsync).WithName("cancelJob").WithSummary("Stop a job, and keep its tours");
        job.MapPost("extend", ExtendAsync).WithName("extendJob").WithSummary("Give a job more time, even after its end")
            .ProducesProblem(StatusCodes.Status400BadRequest);
        job.MapGet("events", FollowAsync).WithName("followJob").WithSummary("Follow a job by server-sent events")
            .WithDescription(
                "`job` carries the whole job, first and whenever it changes itself; `input` carries an input that "
                + "is new or has changed; `tour` carries each improvement. The stream ends with the job, or after "
                + "`deleted`.")
            .Produces<string>(contentType: "text/event-stream");
        return jobs;
    }

    private static async Task<JobPage> ListAsync(
        [AsParameters] JobFilter filter,
        JobReader jobs,
        HttpContext http,
        [Description("From 1.")] int page = 1,
        [Description("1 to 100.")] int pageSize = Paging.UsualSize)
    {
        var found = await jobs.ListAsync(new(page, pageSize), filter, http.RequestAborted);
        return found with { Notices = [.. IgnoredParameters.NoticesFor(http).Select(notice => notice.Text)] };
    }

    private static Task<JobView> GetAsync(Guid id, JobReader jobs, CancellationToken cancellation) =>
        jobs.GetAsync(id, cancellation);

    private static async Task<NoContent> DeleteAsync(
        Guid id, JobLedger ledger, IBackgroundJobClient hangfire, CancellationToken cancellation)
    {
        if (!await ledger.DeleteAsync(id, cancellation))
        {
            throw Refusals.NoJob(id);
        }

        hangfire.Enqueue<Sweeps>(sweeps => sweeps.DeleteUnusedCitiesAsync(default));
        return TypedResults.NoContent();
    }

    private static async Task<JobView> CancelAsync(
        Guid id, JobLedger ledger, JobReader jobs, CancellationToken cancellation)
    {
        await ledger.CancelAsync(id, cancellation);
        return await jobs.GetAsync(id, cancellation);
    }

    private static async Task<JobView> ExtendAsync(
        Guid id,
        [Description("How much longer, such as 10m; for a job that has ended, from now.")] string time,
        [FromHeader(Name = "Idempotency-Key"), Description("Makes a repeat of this request add no more time.")]
        string? key,
        Limits limits,
        JobLedger ledger,
        Scheduler scheduler,
        JobReader jobs,
        CancellationToken cancellation)
    {
        // The store repeats a commit whose reply was lost, so even a single request needs a key.
        key = SubmitRoute.CheckKey(key) ?? Guid.NewGuid().ToString();
        if (!await ledger.ExtendAsync(id, key, limits.ParseTime(time), limits.LongestTime, cancellation))
        {
            throw limits.TooLong();
        }

        scheduler.Wake();
        return await jobs.GetAsync(id, cancellation);
    }

    private static async Task<IResult> FollowAsync(
        Guid id, HttpResponse response, JobReader jobs, JobEvents events, CancellationToken cancellation)
    {
        response.Headers["X-Accel-Buffering"] = "no";
        var job = await jobs.FindAsync(id, cancellation) ?? throw Refusals.NoJob(id);
        return TypedResults.ServerSentEvents(events.FollowAsync(job, cancellation));
    }
}
