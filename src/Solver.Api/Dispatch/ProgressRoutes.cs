using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Access;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Core.Messages;
using Solver.Dispatch.Records;
using Solver.Dispatch.Reporting;
using Solver.Jobs;

namespace Solver.Api.Dispatch;

/// <summary>What a courier has done, whatever the kind of its problem.</summary>
internal static class ProgressRoutes
{
    /// <summary>Room for the most reports of one request, each with its id.</summary>
    private const int MostBytes = 256 * 1024;

    public static void MapProgressRoutes<TSource>(this RouteGroupBuilder group)
        where TSource : IInputSource
    {
        // Given a generic handler directly, ASP.NET's route analyzer crashes the build (AD0001).
        Delegate read = ReadAsync<TSource>;
        Delegate record = RecordAsync<TSource>;
        Delegate report = ReportAsync<TSource>;
        group.AnswerFault<BadReportException>(StatusCodes.Status400BadRequest, "badReport");
        group.MapGet("/progress", read).WithOwnedName("get", "Progress")
            .WithSummary("What the courier has done, and a round's plan for the rest");
        group.MapGet("/record", record).WithOwnedName("get", "Record")
            .WithSummary("Every report and every plan, also those that were taken back");
        group.MapPost("/progress", report).WithOwnedName("report", "Progress")
            .WithSummary("Stores a courier's reports, and gives the same order at fresh times")
            .WithDescription("A re-plan follows in the background; `isReplanning` says when it is done.")
            .Accepts<Report[]>("application/json")
            .WithMetadata(new RequestSizeLimitAttribute(MostBytes))
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status403Forbidden)
            .ProducesProblem(StatusCodes.Status429TooManyRequests)
            .ProducesProblem(StatusCodes.Status503ServiceUnavailable);
    }

    private static async Task<ProgressView> ReadAsync<TSource>([AsParameters] TSource source, CourierDesk desk)
        where TSource : IInputSource
    {
        var input = await source.FindAsync();
        return await desk.ReadProgressAsync(input, source.MayReport(input), source.Cancellation);
    }

    private static async Task<IReadOnlyList<RecordEntry>> RecordAsync<TSource>(
        [AsParameters] TSource source, CourierDesk desk)
        where TSource : IInputSource =>
        await desk.ReadRecordAsync(await source.FindAsync(), source.Cancellation);

    private static async Task<ProgressView> ReportAsync<TSource>(
        [AsParameters] TSource source, HttpRequest request, CourierDesk desk, ReportLimiter limiter)
        where TSource : IInputSource
    {
        var input = await source.FindAsync();
        if (!source.MayReport(input))
        {
            throw new RefusalException(
                new Message("link.readOnly", "This link is read-only. Ask your dispatcher for a new one."),
                StatusCodes.Status403Forbidden);
        }

        limiter.Admit(input.Id);
        var reports = await ReportsInAsync(request);
        return await desk.ReportAsync(input, reports, source.Cancellation);
    }

    /// <summary>ASP.NET's own binding would not say what is wrong with them.</summary>
    private static async Task<Report?[]?> ReportsInAsync(HttpRequest request)
    {
        AdmittedJson.DemandJson(request);
        try
        {
            return await request.ReadFromJsonAsync<Report?[]>(ApiJson.Options, request.HttpContext.RequestAborted);
        }
        catch (JsonException fault)
        {
            throw new BadReportException(
                new Message(
                    "report.unreadable",
                    $"The reports cannot be read at {fault.Path}. Send a list, each with its kind and its time."));
        }
    }
}
