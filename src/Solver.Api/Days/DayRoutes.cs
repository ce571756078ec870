using System.ComponentModel;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Common;
using Solver.Api.Rounds;
using Solver.Core.Messages;
using Solver.Days.Views;
using Solver.Jobs.Ledgers;
using Solver.Roads;

namespace Solver.Api.Days;

/// <summary>Listing, watching and deleting days.</summary>
internal static class DayRoutes
{
    public static void Map(RouteGroupBuilder days, RouteGroupBuilder day)
    {
        days.MapGet("", ListAsync).WithName("listDays").WithSummary("List the days, the latest dates first")
            .ProducesProblem(StatusCodes.Status400BadRequest);
        day.MapGet("", GetAsync).WithName("getBoard").WithSummary("Get a day's board")
            .WithDescription("With `If-None-Match`, the answer is 304 until an event comes or a minute begins.")
            .Produces(StatusCodes.Status304NotModified);
        day.MapDelete("", DeleteAsync).WithName("deleteDay")
            .WithSummary("Delete a day with its orders, reports, pictures and links");
        day.MapGet("/vans/{van:int}/streets", FindStreetsAsync).WithName("getVanStreets")
            .WithSummary("Get the streets of the rest of a van's route, if the day has a router")
            .ProducesProblem(StatusCodes.Status502BadGateway);
    }

    private static async Task<DayPage> ListAsync(
        DayLedger ledger,
        CancellationToken cancellation,
        [Description("From 1.")] int page = 1,
        [Description("1 to 100.")] int pageSize = Paging.UsualSize)
    {
        var (days, total) = await ledger.ListAsync(new Paging(page, pageSize).CountSkipped(), pageSize, cancellation);
        return new(days, total);
    }

    private static async Task<Results<Ok<Board>, StatusCodeHttpResult>> GetAsync(
        Guid id, HttpContext http, Optimisations optimisations)
    {
        var day = await optimisations.GetSettledAsync(id, http.RequestAborted);
        var tick = day.At.ToUnixTimeSeconds() / (day.State.Optimising is null ? 60 : 1);
        var tag = $"W/\"{day.State.Version}-{tick}\"";
        http.Response.Headers.ETag = tag;
        return http.Request.Headers.IfNoneMatch == tag
            ? TypedResults.StatusCode(StatusCodes.Status304NotModified)
            : TypedResults.Ok(Board.Of(day));
    }

    private static async Task<NoContent> DeleteAsync(
        Guid id, DayStore days, Optimisations optimisations, CancellationToken cancellation)
    {
        if ((await days.GetAsync(id, cancellation)).State.Optimising is { Job: var job })
        {
            await optimisations.DeleteJobAsync(job);
        }

        await days.DeleteAsync(id, cancellation);
        return TypedResults.NoContent();
    }

    private static async Task<StreetView> FindStreetsAsync(
        Guid id, int van, DayStore days, RoadServices roads, CancellationToken cancellation)
    {
        var day = await days.GetAsync(id, cancellation);
        var profile = day.Plan.Terms.Profile
            ?? throw Refusals.NotFound(new Message("day.hasEstimates", "The day's travel times are estimates."));
        var standing = day.Standing.Van(van);
        var stops = day.ForecastOf(van).Stops.Select(stop => stop.Stop.Location).Prepend(standing.Site.Location);
        var places = standing.Van.Home() is { } home ? stops.Append(home.Location) : stops;
        return StreetView.Of(await roads.FindStreetsAsync(profile, places, cancellation));
    }
}
