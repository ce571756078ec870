using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Access;
using Solver.Api.Common;
using Solver.Api.Dispatch;
using Solver.Api.Kinds;
using Solver.Core.Cities;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Passes;
using Solver.Jobs.Access;
using Solver.Jobs.Storage;

namespace Solver.Api.Cities;

/// <summary>Replayed walks: the best, an earlier one, an uploaded one, and the rest of a tour planned anew.</summary>
internal static class WalkRoutes
{
    /// <summary>Far more than a request with 60 customers takes; anyone with a link may send one.</summary>
    private const int MostReplanBytes = 16 * 1024;

    /// <summary>Three times a tour that crosses the largest city from corner to corner for every customer.</summary>
    private const int MostCrossings = 1_100_000;

    /// <summary>What a courier in a grid needs.</summary>
    public static RouteGroupBuilder MapWalkRoutes<TSource>(this RouteGroupBuilder group)
        where TSource : IInputSource
    {
        // Given a generic handler directly, ASP.NET's route analyzer crashes the build (AD0001).
        Delegate best = BestAsync<TSource>;
        Delegate replan = ReplanAsync<TSource>;
        group.MapGet("/walk", best).WithOwnedName("get", "Walk")
            .WithSummary("The best tour, replayed");
        group.MapPost("/replan", replan).WithOwnedName("replan", "Tour").Needs(Right.Read)
            .WithSummary("Plans the rest of a tour again, and stores nothing")
            .WithMetadata(new RequestSizeLimitAttribute(MostReplanBytes))
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status429TooManyRequests)
            .ProducesProblem(StatusCodes.Status503ServiceUnavailable);
        return group;
    }

    /// <summary>The tours that can be laid over the best.</summary>
    public static void MapComparingRoutes(this RouteGroupBuilder group)
    {
        group.MapGet("/walks/{time:long}", EarlierAsync).WithName("getEarlierWalk")
            .WithSummary("The earlier best tour that takes this many seconds, replayed");
        group.MapPost("/replay", UploadedAsync).WithName("replayTour").Needs(Right.Read)
            .WithSummary("Replays the output file in the body, and stores nothing")
            .Accepts<Stream>("application/octet-stream")
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity);
    }

    private static Task<ReplayedWalk> BestAsync<TSource>([AsParameters] TSource source, Store store, InputKinds kinds)
        where TSource : IInputSource => StoredAsync(source, time: null, store, kinds);

    private static Task<ReplayedWalk> EarlierAsync(
        [AsParameters] JobInput source, long time, Store store, InputKinds kinds) =>
        StoredAsync(source, time, store, kinds);

    private static async Task<ReplayedWalk> StoredAsync(IInputSource source, long? time, Store store, InputKinds kinds)
    {
        var input = await source.FindAsync();
        var tour = await store.LoadSolutionAsync(input.Id, time, source.Cancellation)
            ?? throw Refusals.NoTour(input.Name, time);
        return ReplayedWalk.Of(await kinds.LoadAsync<City>(input), (Tour)tour);
    }

    private static async Task<ReplayedWalk> UploadedAsync(
        [AsParameters] JobInput source, HttpRequest request, InputKinds kinds, string name = "output")
    {
        var city = await kinds.LoadAsync<City>(await source.FindAsync());
        var tour = await TourReader.ReadAsync(request.Body, name, city, source.Cancellation);
        return tour.Crossings.Count <= MostCrossings
            ? ReplayedWalk.Of(city, tour)
            : throw new BadFileException(
                name,
                null,
                new Message("tour.tooLongToShow", $"the map shows tours of up to {MostCrossings} crossings"));
    }

    private static async Task<ReplayedWalk> ReplanAsync<TSource>(
        [AsParameters] TSource source, ReplanRequest request, InputKinds kinds, Replans replans)
        where TSource : IInputSource
    {
        var input = await source.FindAsync();
        var city = await kinds.LoadAsync<City>(input);
        if (request.FindFault(city) is { } fault)
        {
            throw Refusals.BadRequest(fault);
        }

        var rest = await replans.RunForCallerAsync(
            input.Id,
            isReadOnly: !source.MayReport(input),
            (time, threads) => Replanner.Plan(
                city, request.From, request.LeaveTime, request.Customers, time, threads, source.Cancellation),
            source.Cancellation);
        return ReplayedWalk.Of(city, rest.Crossings, request.LeaveTime, request.Customers);
    }
}
