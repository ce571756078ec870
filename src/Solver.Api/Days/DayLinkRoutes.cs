using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Days;

/// <summary>Makes and revokes the links of a day's vans and orders.</summary>
internal static class DayLinkRoutes
{
    public static void MapDayLinkRoutes(this RouteGroupBuilder day)
    {
        Map(day.MapGroup("/vans"), areVans: true, "Van", "van");
        Map(day.MapGroup("/orders"), areVans: false, "Order", "order");
    }

    private static void Map(RouteGroupBuilder group, bool areVans, string name, string word)
    {
        group.MapPut(
                "/links",
                (Guid id, DayLinks links, CancellationToken cancellation) =>
                    links.MakeAsync(id, areVans, null, cancellation))
            .WithName($"make{name}Links").WithSummary($"Get every {word}'s link, made where it has none");
        group.MapPut(
                "/{subject:int}/link",
                async (Guid id, int subject, DayLinks links, CancellationToken cancellation) =>
                    await links.MakeAsync(id, areVans, subject, cancellation) is [var link]
                        ? link
                        : throw DayStore.NoDay(id))
            .WithName($"make{name}Link").WithSummary($"Get one {word}'s link, made if it has none");
        group.MapDelete(
                "/{subject:int}/link",
                async (Guid id, int subject, DayLinkLedger ledger, CancellationToken cancellation) =>
                {
                    await ledger.RevokeAsync(new(id, areVans, subject), cancellation);
                    return TypedResults.NoContent();
                })
            .WithName($"revoke{name}Link").WithSummary($"Revoke one {word}'s link");
    }
}
