using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Web.Couriers;
using Solver.Api.Web.Maps;
using Solver.Api.Web.Sources;
using Solver.Core.Cities;
using Solver.Core.Formats;
using Solver.Core.Passes;
using Solver.Jobs.Storage;

namespace Solver.Api.Web;

/// <summary>Replayed walks: the best, an earlier one, an uploaded one, and the rest of a round planned anew.</summary>
internal static class WalkRoutes
{
    /// <summary>Far more than a request with 60 customers takes; anyone with a link may send one.</summary>
    private const int MostReplanBytes = 16 * 1024;

    /// <summary>Three times a tour that crosses the largest city from corner to corner for every customer.</summary>
    private const int MostCrossings = 1_100_000;

    /// <summary>What a courier in a grid needs.</summary>
    public static RouteGroupBuilder MapWalk<TSource>(this RouteGroupBuilder group)
        where TSource : IInputSource
    {
        // As in MapCity, the handlers are named first for the route analyzer's sake.
        Delegate best = BestAsync<TSource>, replan = ReplanAsync<TSource>;
        group.MapGet("/walk", best).WithSummary("The best tour, replayed");
        group.MapPost("/replan", replan)
            .WithSummary("Plans the rest of a round anew, and stores nothing")
            .WithMetadata(new RequestSizeLimitAttribute(MostReplanBytes))
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status429TooManyRequests)
            .ProducesProblem(StatusCodes.Status503ServiceUnavailable);
        return group;
    }

    /// <summary>The tours that can be laid over the best.</summary>
    public static RouteGroupBuilder MapComparing(this RouteGroupBuilder group)
    {
        group.MapGet("/walks/{time:long}", ([AsParameters] JobInput source, long time) => StoredAsync(source, time))
            .WithSummary("The earlier best tour that takes this many seconds, replayed");
        group.MapPost("/replay", UploadedAsync)
            .WithSummary("Replays the output file in the body, and stores nothing")
            .Accepts<Stream>("application/octet-stream")
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity);
        return group;
    }

    private static Task<ReplayedWalk> BestAsync<TSource>([AsParameters] TSource source)
        where TSource : IInputSource => StoredAsync(source, null);

    private static async Task<ReplayedWalk> StoredAsync(IInputSource source, long? time)
    {
        var input = await source.FindAsync();
        var tour = await source.Store.LoadSolutionAsync(input.Id, time, source.Cancellation)
            ?? throw Refusals.NoTour(input.Name, time);
        return ReplayedWalk.Of(await source.Problems.CityAsync(input), (Tour)tour);
    }

    private static async Task<ReplayedWalk> UploadedAsync(
        [AsParameters] JobInput source, HttpRequest request, string name = "output")
    {
        var city = await source.Problems.CityAsync(await source.FindAsync());
        var tour = await TourReader.ReadAsync(request.Body, name, city, source.Cancellation);
        return tour.Crossings.Count <= MostCrossings
            ? ReplayedWalk.Of(city, tour)
            : throw new BadFileException(name, null, $"the map shows tours of up to {MostCrossings} crossings");
    }

    private static async Task<ReplayedWalk> ReplanAsync<TSource>(
        [AsParameters] TSource source, ReplanRequest request, CityReplans replans)
        where TSource : IInputSource
    {
        var input = await source.FindAsync();
        var city = await source.Problems.CityAsync(input);
        if (request.FindFault(city) is { } fault)
        {
            throw Refusals.BadRequest(fault);
        }

        var rest = await replans.RunAsync(
            input.Id,
            isReadOnly: !source.MayReport(input),
            (time, threads) => Replanner.Plan(
                city, request.From, request.LeaveTime, request.Customers, time, threads, source.Cancellation),
            source.Cancellation);
        return ReplayedWalk.Of(city, rest.Crossings, request.LeaveTime, request.Customers);
    }
}
