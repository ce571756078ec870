using System.Net.Mime;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Access;
using Solver.Api.Common;
using Solver.Api.Dispatch;
using Solver.Core.Messages;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Reporting;
using Solver.Days.Views;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Days;

/// <summary>What drivers and customers may do with their links. None of it needs the API key.</summary>
internal static class LinkedRoutes
{
    /// <summary>Room for the most reports of one request, each with its longest texts.</summary>
    private const int MostReportBytes = 1_000_000;

    /// <summary>For all pictures of one van on one day.</summary>
    private const long MostPictureBytes = 200_000_000;

    public static void MapLinkedRoutes(this RouteGroupBuilder api)
    {
        var linked = api.MapGroup("").OpenToLinks();
        linked.MapGet("/tracking/{token}", TrackAsync).WithName("trackOrder").WithSummary("Get how one order stands");
        linked.MapGet("/vans/{token}", GetAsync).WithName("getVan").WithSummary("Get one van's stops");
        var sending = linked.MapGroup("/vans/{token}")
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity)
            .ProducesProblem(StatusCodes.Status429TooManyRequests);
        sending.MapPost("/reports", ReportAsync).WithName("reportForVan")
            .WithSummary("Store a driver's reports, in their order")
            .Accepts<VanReport[]>(MediaTypeNames.Application.Json);
        sending.MapPut("/pictures/{picture:guid}", PutPictureAsync).WithName("putPicture")
            .WithSummary("Store the photo or the signature that a report has named")
            .Accepts<Stream>(Pictures.MediaType)
            .ProducesProblem(StatusCodes.Status413PayloadTooLarge);
    }

    private static async Task<CustomerView> TrackAsync(string token, DayLinks links, CancellationToken cancellation)
    {
        var (order, day) = await links.OpenAsync(token, isVan: false, cancellation);
        return CustomerView.Of(day, order.Id);
    }

    private static async Task<VanView> GetAsync(string token, DayLinks links, CancellationToken cancellation)
    {
        var (van, day) = await links.OpenAsync(token, isVan: true, cancellation);
        return VanView.Of(van.Day, day, van.Id);
    }

    private static async Task<ReportResult> ReportAsync(
        string token, HttpContext http, DayLinks links, DayDesk desk, ReportLimiter limiter)
    {
        var (van, _) = await links.OpenAsync(token, isVan: true, http.RequestAborted);
        limiter.Admit(van);
        var reports = await DayJson.ReadAsync<VanReport[]>(http, MostReportBytes);
        DayRules.CheckList(reports, VanReports.MostAtOnce, "reports");
        IReadOnlyList<RefusedReport> refused = [];
        var day = await desk.ChangeAsync(
            van.Day,
            latest =>
            {
                var intake = new VanReports(latest.State, van.Id, latest.At);
                Array.ForEach(reports, intake.Take);
                refused = intake.Refused;
                return intake.Events;
            },
            http.RequestAborted);
        return new(VanView.Of(van.Day, day, van.Id), refused);
    }

    private static async Task<NoContent> PutPictureAsync(
        string token,
        Guid picture,
        HttpContext http,
        DayLinks links,
        DayPictureLedger pictures,
        ReportLimiter limiter,
        Limits limits,
        MemoryGate memory)
    {
        var (van, day) = await links.OpenAsync(token, isVan: true, http.RequestAborted);

        // A phone that finds its signal again sends many pictures at once, and they must not hold up its reports.
        limiter.Admit((van, nameof(picture)));
        DayRules.Demand(
            day.Standing.Vans[van.Id].Facts.Any(fact => fact.Report.Proof?.Pictures().Contains(picture) == true),
            () => new Message("picture.unnamed", "no report of this van names that picture"));
        using var lease = memory.Open();
        var file = await AdmittedBody.ReadAsync(http, Pictures.MostBytes, limits, lease, length => 3 * length);
        DayRules.Demand(
            await pictures.AddAsync(
                van.Day, van.Id, picture, Pictures.Strip(file), MostPictureBytes, http.RequestAborted),
            () => new Message(
                "picture.tooMany", $"one van's pictures can have at most {MostPictureBytes / 1_000_000} MB"));
        return TypedResults.NoContent();
    }
}
