using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Contracts;
using Solver.Jobs.Access;

namespace Solver.Api.Access;

/// <summary>How a browser signs in and out.</summary>
internal static class SessionRoutes
{
    private const int LongestBody = 4096;

    public static void MapSessionRoutes(this IEndpointRouteBuilder app)
    {
        var routes = app.MapGroup("/api/session").WithTags("Session").AllowAnonymous();
        routes.MapGet("", GetAsync).WithName("getSession").WithSummary("Say whether the caller may use the API");
        routes.MapPost("", SignIn).WithName("signIn").WithSummary("Trade the API key for a session cookie")
            .WithMetadata(new RequestSizeLimitAttribute(LongestBody))
            .ProducesProblem(StatusCodes.Status401Unauthorized);
        routes.MapDelete("", SignOutAsync).WithName("signOut").WithSummary("Make the session cookie void");
    }

    private static async Task<Session> GetAsync(HttpRequest request, ApiKey key, Sessions sessions) =>
        new(key.IsRequired, await sessions.AdmitsAsync(request));

    private static Results<NoContent, ProblemHttpResult> SignIn(
        SignIn offer, HttpContext http, ApiKey key, Sessions sessions)
    {
        if (!key.Matches(offer.Key))
        {
            return TypedResults.Problem(
                "That is not this server's API key.", statusCode: StatusCodes.Status401Unauthorized);
        }

        sessions.SignIn(http);
        return TypedResults.NoContent();
    }

    private static async Task<NoContent> SignOutAsync(HttpContext http, Sessions sessions)
    {
        await sessions.SignOutAsync(http);
        return TypedResults.NoContent();
    }
}
