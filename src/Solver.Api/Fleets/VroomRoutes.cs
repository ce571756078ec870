using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Solver.Api.Common;
using Solver.Api.Common.Vroom;
using Solver.Api.Solving;
using Solver.Core.Routing.Json;
using Solver.Jobs.Access;
using Solver.Jobs.Hosting;
using Solver.Roads;

namespace Solver.Api.Fleets;

/// <summary>The routes of vroom-express and openrouteservice, whose clients then need only a new address.</summary>
internal static class VroomRoutes
{
    /// <summary>The code that vroom-express adds to VROOM's own.</summary>
    private const int TooLarge = 4;

    public static void MapVroomRoutes(this IEndpointRouteBuilder app)
    {
        var group = app.MapGroup("").WithTags("VROOM").WithMetadata(new AnswersAsVroom()).OpenToAllowedOrigins();
        group.MapSolving("/").WithName("solveAsVroom").WithSummary("Solve a fleet, as vroom-express does");
        group.MapSolving("/optimization").WithName("solveAsOpenrouteservice")
            .WithSummary("Solve a fleet, as openrouteservice does");
        group.MapGet("/health", HealthAsync).AllowAnonymous().WithName("getVroomHealth")
            .WithSummary("Say by the status alone whether the database answers")
            .Produces(StatusCodes.Status200OK)
            .Produces(StatusCodes.Status500InternalServerError);
    }

    /// <summary>Gives VROOM's two fields to what the guards and the exception handler say about these routes.</summary>
    public static void AddError(ProblemDetailsContext problem)
    {
        var metadata = problem.AdditionalMetadata ?? problem.HttpContext.GetEndpoint()?.Metadata;
        if (metadata?.GetMetadata<AnswersAsVroom>() is not null)
        {
            var details = problem.ProblemDetails;
            details.Extensions["code"] = CodeOf(details.Status ?? problem.HttpContext.Response.StatusCode);
            details.Extensions["error"] = details.Detail ?? details.Title;
        }
    }

    private static RouteHandlerBuilder MapSolving(this RouteGroupBuilder group, string path) =>
        group.MapPost(path, SolveAsync)
            .WithDescription("The objective is cost unless the body names another. Nothing is kept.")
            .WithVroomBodies();

    private static Task<IResult> SolveAsync(HttpContext http, Limits limits, SolveRequests requests, RoadServices roads)
    {
        SolveOrder Read(VroomInput body) => VroomOrders.Read(body, limits, roads, http.RequestAborted);

        return VroomRefusals.AnswerAsync(http, () => requests.SolveAsync(http, time: null, Read), CodeOf);
    }

    private static async Task<IResult> HealthAsync(HealthCheckService health, CancellationToken cancellation)
    {
        var report = await health.CheckHealthAsync(ServiceDefaults.IsNeededForServing, cancellation);
        return report.Status == HealthStatus.Healthy ? TypedResults.Ok() : TypedResults.InternalServerError();
    }

    private static int CodeOf(int status) =>
        status == StatusCodes.Status413PayloadTooLarge ? TooLarge : VroomRefusals.CodeOf(status);

    /// <summary>Marks these routes.</summary>
    private sealed class AnswersAsVroom;
}
