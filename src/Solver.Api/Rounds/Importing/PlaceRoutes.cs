using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Common;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Jobs.Ledgers;
using Solver.Roads;
using Solver.Roads.Geometry;

namespace Solver.Api.Rounds.Importing;

/// <summary>What a dispatcher decides about a place.</summary>
internal enum PlaceAction
{
    /// <summary>It is at the given location.</summary>
    Move,

    /// <summary>Its rows are left out.</summary>
    Skip,

    /// <summary>An earlier decision is undone, and its address is looked up anew.</summary>
    Forget,
}

/// <summary>A decision about one of a preview's places. It holds for every later sheet that has the place.</summary>
/// <param name="Key">The place's, as the preview gives it.</param>
/// <param name="Action">What is to become of it.</param>
/// <param name="Location">Only for a move.</param>
internal sealed record PlaceDecision(string Key, PlaceAction? Action, Coordinates? Location);

/// <summary>Corrects the places of sheets. An address travels in a body, so that it gets into no log.</summary>
internal static class PlaceRoutes
{
    private const int MostBodyBytes = 16_000;

    public static void MapPlaceRoutes(this RouteGroupBuilder api)
    {
        api.MapPost("/places", DecideAsync).WithName("correctPlace")
            .WithSummary("Moves, skips or forgets a place of a sheet")
            .WithMetadata(new RequestSizeLimitAttribute(MostBodyBytes))
            .ProducesProblem(StatusCodes.Status400BadRequest);
        api.MapDelete("/places", ClearAsync).WithName("forgetPlaces")
            .WithSummary("Forgets all addresses and all corrections");
    }

    private static async Task<NoContent> DecideAsync(
        PlaceDecision decision, RoadServices roads, CancellationToken cancellation)
    {
        await (decision switch
        {
            { Key.Length: > 0, Action: PlaceAction.Move, Location: { } at } when Sphere.Holds(at) && at != default =>
                roads.Places.CorrectAsync(decision.Key, new(at), cancellation),
            { Key.Length: > 0, Action: PlaceAction.Skip, Location: null } =>
                roads.Places.CorrectAsync(decision.Key, new(Location: null), cancellation),
            { Key.Length: > 0, Action: PlaceAction.Forget, Location: null } =>
                roads.Places.ForgetAsync(decision.Key, cancellation),
            _ => throw Refusals.BadRequest(
                new Message(
                    "place.badDecision",
                    "Give a place's 'key' and an 'action', and for a move its 'location' in degrees.")),
        });
        return TypedResults.NoContent();
    }

    private static async Task<NoContent> ClearAsync(AddressLedger addresses, CancellationToken cancellation)
    {
        await addresses.ClearAsync(cancellation);
        return TypedResults.NoContent();
    }
}
