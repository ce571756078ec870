using System.ComponentModel;
using System.Globalization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Logging;
using Solver.Api.Access;
using Solver.Api.Common;
using Solver.Api.Kinds;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Jobs;
using Solver.Roads;
using Solver.Roads.Calls;
using Solver.Roads.Geometry;
using Solver.Roads.Routers;

namespace Solver.Api.Rounds;

/// <summary>The streets between some of a round's stops.</summary>
/// <param name="Legs">From each stop to the next, as polylines with five decimals; null where there is no way.</param>
internal sealed record StreetView(IReadOnlyList<string?> Legs)
{
    public static StreetView Of(IEnumerable<StreetLeg?> legs) =>
        new([.. legs.Select(leg => leg is null ? null : Polyline.Encode(leg.Line, Polyline.Usual))]);
}

/// <summary>
/// What a page fetches to draw a round on its streets. It takes stops and not coordinates, so that a link gives no use
/// of the router beyond its own round.
/// </summary>
internal static partial class StreetRoute
{
    /// <summary>The start, the end, and the courier's own place may come on top of the stops.</summary>
    private const int PlacesBesideStops = 3;

    public static void MapStreetRoute<TSource>(this RouteGroupBuilder group)
        where TSource : IInputSource
    {
        // Given a generic handler directly, ASP.NET's route analyzer crashes the build (AD0001).
        Delegate find = FindAsync<TSource>;
        group.MapGet("/streets", find).WithOwnedName("get", "Streets")
            .WithSummary("The streets from stop to stop, if the server has a router")
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status502BadGateway);
    }

    private static async Task<StreetView> FindAsync<TSource>(
        [AsParameters] TSource source,
        [Description("Stops by their indices from 0, or start or end, joined by commas.")] string through,
        InputKinds kinds,
        RoadServices roads,
        ILogger<StreetView> logger)
        where TSource : IInputSource
    {
        var round = await kinds.LoadAsync<Round>(await source.FindAsync());
        if (!roads.Settings.HasRouter)
        {
            throw Refusals.NotFound(new Message("streets.noRouter", "The server has no router."));
        }

        var places = through.Split(',').Select(name => LocationOf(round, name)).ToList();
        if (places.Contains(null) || places.Count > round.Jobs.Count + PlacesBesideStops)
        {
            throw Refusals.BadRequest(
                new Message("streets.badStops", "Name each place of the round once, and only those with coordinates."));
        }

        try
        {
            var legs = await roads.FindStreetsAsync(roads.Profiles[0], places.Cast<Coordinates>(), source.Cancellation);
            return StreetView.Of(legs);
        }
        catch (RoadServiceException failure)
        {
            // Whoever has a link need not learn where the router is.
            LogFailure(logger, failure.Message);
            throw new RefusalException(
                new Message("streets.failed", "The router gives no streets now; the server's log has the cause."),
                StatusCodes.Status502BadGateway);
        }
    }

    private static Coordinates? LocationOf(Round round, string name) => name switch
    {
        "start" => round.Courier.Start?.Location,
        "end" => round.Courier.End?.Location,
        _ when int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var stop) =>
            round.Jobs.ElementAtOrDefault(stop)?.Place.Location,
        _ => null,
    };

    [LoggerMessage(LogLevel.Warning, "A map is drawn without its streets: {Cause}")]
    private static partial void LogFailure(ILogger logger, string cause);
}
