using System.ComponentModel;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Common;
using Solver.Api.Common.Vroom;
using Solver.Core.Messages;
using Solver.Core.Routing.Json;
using Solver.Jobs.Access;
using Solver.Roads;

namespace Solver.Api.Solving;

/// <summary>A problem goes in, with the meaning that it has as a file, and its solution comes back.</summary>
internal static class SolveRoute
{
    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(5);

    public static void MapSolveRoute(this IEndpointRouteBuilder app) =>
        app.MapPost("/api/solve", SolveAsync).WithTags("Rounds").WithName("solveRound")
            .WithSummary("Solve one round or fleet, in VROOM's formats")
            .WithDescription("The answer comes after the time, or with a proof. Nothing is kept.")
            .OpenToAllowedOrigins()
            .WithVroomBodies();

    private static Task<IResult> SolveAsync(
        HttpContext http,
        Limits limits,
        SolveRequests requests,
        RoadServices roads,
        [Description("From the start of this request to the answer, such as 500ms or 1m; 5s if left out.")]
        string? time,
        [Description("Whether each route is to have its streets as 'geometry'. The server needs a router for that.")]
        bool? geometry)
    {
        return VroomRefusals.AnswerAsync(http, AnswerAsync, VroomRefusals.CodeOf);

        Task<IResult> AnswerAsync()
        {
            var allowed = time is null ? DefaultTime : limits.ParseTime(time);
            return geometry == true && !roads.Settings.HasRouter
                ? throw Refusals.BadRequest(new Message("streets.noRouter", "The server has no router."))
                : requests.SolveAsync(http, allowed, body => Read(body, allowed));
        }

        SolveOrder Read(VroomInput body, TimeSpan allowed) => new(body.ToProblem(http.RequestAborted), allowed)
        {
            Geometry = geometry == true ? new(roads, body) : null,
        };
    }
}
