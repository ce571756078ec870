using System.Net.Mime;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Common;
using Solver.Days.Editing;
using Solver.Days.Log;
using Solver.Days.Timing;
using Solver.Days.Views;

namespace Solver.Api.Days;

/// <summary>Changing a day's plan, by hand or by a search.</summary>
internal static class EditRoutes
{
    private const string Json = MediaTypeNames.Application.Json;

    public static void MapEditRoutes(this RouteGroupBuilder day)
    {
        var changes = day.MapGroup("")
            .AnswerFault<StalePlanException>(StatusCodes.Status409Conflict, "stalePlan")
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status409Conflict)
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity);
        changes.MapPost("/edits", EditAsync).WithName("editDay").WithSummary("Make an edit").Accepts<EditRequest>(Json);
        changes.MapPost("/edits/judge", JudgeAsync).WithName("judgeEdit")
            .WithSummary("Say what an edit would cost and break, without making it").Accepts<EditRequest>(Json);
        changes.MapGet("/orders/{order:int}/offers", OfferAsync).WithName("listOffers")
            .WithSummary("List the vans that could take an order, the best first");
        changes.MapPost("/optimisation", OptimiseAsync).WithName("optimiseDay")
            .WithSummary("Plan all that is open and not locked").Accepts<OptimiseRequest>(Json)
            .WithDescription(
                "Before the dispatch the workers search, and the board has `optimisingFor` until they are done. "
                + "After it, the answer has the new plan.");
        changes.MapDelete("/optimisation", StopAsync).WithName("stopOptimising")
            .WithSummary("Stop the workers' search, and keep its best plan");
        changes.MapPost("/carry-over", CarryOverAsync).WithName("carryOver")
            .WithSummary("Carry the failed and unplanned orders into another day").Accepts<CarryOverRequest>(Json);
    }

    private static async Task<EditResult> EditAsync(
        Guid id, HttpContext http, DayStore days, DayDesk desk, Optimisations optimisations)
    {
        var request = await ReadEditAsync(id, http, days, optimisations);
        var eventId = request.Id ?? Guid.NewGuid();
        Effect? effect = null;
        DayEvent[] Decide(Outlook day) => DayDesk.Once(day, eventId, request.PlanVersion, () =>
        {
            var change = Editor.Apply(day, request.Edit, eventId);
            effect = Effect.Of(day, change);
            return change;
        });
        return new(Board.Of(await desk.ChangeAsync(id, Decide, http.RequestAborted)), effect);
    }

    private static async Task<Effect> JudgeAsync(Guid id, HttpContext http, DayStore days, Optimisations optimisations)
    {
        var request = await ReadEditAsync(id, http, days, optimisations);
        var day = await days.GetAsync(id, http.RequestAborted);
        DayDesk.DemandCurrent(day.State, request.PlanVersion);
        return Effect.Of(day, Editor.Apply(day, request.Edit, Guid.NewGuid()));
    }

    /// <summary>
    /// The day is then ready for the edit: it has the legs of its places, and a search that has ended is over.
    /// </summary>
    private static async Task<EditRequest> ReadEditAsync(
        Guid id, HttpContext http, DayStore days, Optimisations optimisations)
    {
        var request = await DayJson.ReadAsync<EditRequest>(http);
        request.Edit.Check();
        await optimisations.GetSettledAsync(id, http.RequestAborted);
        await days.CoverAsync(id, [.. request.Edit.Places()], http.RequestAborted);
        return request;
    }

    private static async Task<List<VanOffer>> OfferAsync(
        Guid id, int order, DayStore days, CancellationToken cancellation) =>
        VanOffer.For(await days.GetAsync(id, cancellation), order);

    private static async Task<Board> OptimiseAsync(
        Guid id, HttpContext http, Limits limits, Optimisations optimisations)
    {
        var (planVersion, time) = await DayJson.ReadAsync<OptimiseRequest>(http);
        var span = time is null ? (TimeSpan?)null : limits.ParseTime(time);
        return Board.Of(await optimisations.BeginAsync(id, planVersion, span, http.RequestAborted));
    }

    private static async Task<Board> StopAsync(Guid id, Optimisations optimisations, CancellationToken cancellation) =>
        Board.Of(await optimisations.StopAsync(id, cancellation));

    private static async Task<DayReference> CarryOverAsync(
        Guid id, HttpContext http, DayDesk desk, Optimisations optimisations)
    {
        var request = await DayJson.ReadAsync<CarryOverRequest>(http);
        await optimisations.GetSettledAsync(id, http.RequestAborted);
        if (request.Into is { } into)
        {
            await optimisations.GetSettledAsync(into, http.RequestAborted);
        }

        return new(await desk.CarryOverAsync(id, request, http.RequestAborted));
    }
}
