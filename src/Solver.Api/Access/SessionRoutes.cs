using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Contracts;
using Solver.Core.Messages;
using Solver.Jobs;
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
        routes.MapPost("", SignInAsync).WithName("signIn").WithSummary("Trade an API key for a session cookie")
            .WithMetadata(new RequestSizeLimitAttribute(LongestBody))
            .ProducesProblem(StatusCodes.Status401Unauthorized);
        routes.MapDelete("", SignOutAsync).WithName("signOut").WithSummary("Make the session cookie void");
    }

    private static async Task<Session> GetAsync(HttpRequest request, ApiKey key, Sessions sessions)
    {
        var caller = await sessions.IdentifyAsync(request);
        return new(key.IsRequired, SignedIn: caller is not null)
        {
            KeyName = caller?.Key?.Name,
            IsReadOnly = caller?.Key?.IsReadOnly ?? false,
        };
    }

    private static async Task<Results<NoContent, ProblemHttpResult>> SignInAsync(
        SignIn offer, HttpContext http, Sessions sessions)
    {
        if (await sessions.IdentifyAsync(offer.Key, http.RequestAborted) is not { } caller)
        {
            var why = new Message("access.wrongKey", "That is not this server's API key.");
            return ProblemAnswers.Of(StatusCodes.Status401Unauthorized, why);
        }

        sessions.SignIn(http, caller);
        return TypedResults.NoContent();
    }

    private static async Task<NoContent> SignOutAsync(HttpContext http, Sessions sessions)
    {
        await sessions.SignOutAsync(http);
        return TypedResults.NoContent();
    }
}
