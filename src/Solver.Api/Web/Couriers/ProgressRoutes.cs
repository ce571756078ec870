using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Web.Sources;
using Solver.Jobs;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Web.Couriers;

/// <summary>A round's stops, and what a courier of either kind has done.</summary>
internal static class ProgressRoutes
{
    /// <summary>Every stop of the longest round twice, after a day without a signal.</summary>
    private const int MostReports = 500;

    private const int MostBytes = 64 * 1024;

    /// <summary>Unix seconds in the year 5000, beyond which no round's clock goes.</summary>
    private const long LatestTime = 95_617_584_000;

    public static RouteGroupBuilder MapProgress<TSource>(this RouteGroupBuilder group)
        where TSource : IInputSource
    {
        // As in MapCity, the handlers are named first for the route analyzer's sake.
        Delegate round = RoundAsync<TSource>, read = ReadAsync<TSource>, report = ReportAsync<TSource>;
        group.MapGet("/round", round).WithSummary("A round's courier and stops");
        group.MapGet("/progress", read).WithSummary("What the courier has done, and a round's plan for the rest");
        group.MapPost("/progress", report)
            .WithSummary("Stores a courier's reports, and plans the rest of a round anew")
            .WithMetadata(new RequestSizeLimitAttribute(MostBytes))
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status403Forbidden)
            .ProducesProblem(StatusCodes.Status429TooManyRequests)
            .ProducesProblem(StatusCodes.Status503ServiceUnavailable);
        return group;
    }

    private static async Task<RoundView> RoundAsync<TSource>([AsParameters] TSource source, ServiceOptions options)
        where TSource : IInputSource
    {
        var input = await source.FindAsync();
        return RoundView.Of(input.Name, await source.Problems.RoundAsync(input), options.Tiles);
    }

    private static async Task<ProgressView> ReadAsync<TSource>([AsParameters] TSource source, ProgressTracker tracker)
        where TSource : IInputSource
    {
        var input = await source.FindAsync();
        var (progress, updatedAt) = await tracker.ReadAsync(input, source.Cancellation);
        return new(input.IsRound, source.MayReport(input), updatedAt, progress);
    }

    private static async Task<ProgressView> ReportAsync<TSource>(
        [AsParameters] TSource source, [FromBody] Report?[] reports, ProgressTracker tracker, ReportLimiter limiter)
        where TSource : IInputSource
    {
        var input = await source.FindAsync();
        if (!source.MayReport(input))
        {
            throw new BadHttpRequestException(
                "This link is read-only. Ask your dispatcher for a new one.", StatusCodes.Status403Forbidden);
        }

        limiter.Admit(input.Id);
        if (reports.Length is 0 or > MostReports || !reports.All(report => Fits(report, input)))
        {
            throw Refusals.BadRequest($"Send 1 to {MostReports} reports, each with its time and one of the stops.");
        }

        var (progress, updatedAt) = await tracker.ReportAsync(input, reports!, source.Cancellation);
        return new(input.IsRound, CanReport: true, updatedAt, progress);
    }

    private static bool Fits(Report? report, InputRow input) =>
        report is { Time: >= 0 and <= LatestTime, Stop: null or >= 0 } && !(report.Stop >= (input.Customers ?? 0))
        && report.Kind switch
        {
            ReportKind.Delivered or ReportKind.Failed or ReportKind.Reopened => report.Stop is not null,
            ReportKind.Starts or ReportKind.Returns => !input.IsRound,
            var kind => Enum.IsDefined(kind),
        };
}

/// <summary>An input's progress, as one caller sees it.</summary>
/// <param name="IsRound">Whether the input is a round, and no city.</param>
/// <param name="CanReport">False for a read-only link.</param>
/// <param name="UpdatedAt">When the last report came, if one has.</param>
/// <param name="Progress">What is done, and what is planned.</param>
internal sealed record ProgressView(bool IsRound, bool CanReport, DateTime? UpdatedAt, Progress Progress);
