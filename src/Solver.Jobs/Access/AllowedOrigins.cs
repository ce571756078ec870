using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Cors.Infrastructure;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Net.Http.Headers;

namespace Solver.Jobs.Access;

/// <summary>Opens some routes to the pages of the <see cref="ServiceOptions.AllowedOrigins"/>, by CORS.</summary>
public static class AllowedOrigins
{
    /// <summary>Stands for every origin.</summary>
    public const string Any = "*";

    private const string Policy = "allowed origins";

    private static readonly TimeSpan PreflightLife = TimeSpan.FromMinutes(10);

    /// <summary>Marks routes that such pages may use. They need the API key all the same.</summary>
    public static TBuilder OpenToAllowedOrigins<TBuilder>(this TBuilder routes)
        where TBuilder : IEndpointConventionBuilder => routes.RequireCors(Policy);

    /// <summary>No credentials are allowed: such a page sends the key in a header.</summary>
    internal static IServiceCollection AddAllowedOrigins(this IServiceCollection services, ServiceOptions options) =>
        services.AddCors(cors => cors.AddPolicy(
            Policy,
            policy => policy.SetIsOriginAllowed(origin => options.Allows(origin))
                .AllowAnyHeader()
                .WithMethods(HttpMethods.Get, HttpMethods.Post)
                .WithExposedHeaders(HeaderNames.RetryAfter, ProblemAnswers.IgnoredParametersHeader)
                .SetPreflightMaxAge(PreflightLife)));

    /// <summary>Whether a request comes from an allowed origin, and is for a route that is open to those.</summary>
    internal static bool Admit(HttpContext http, ServiceOptions options) =>
        http.GetEndpoint()?.Metadata.GetMetadata<IEnableCorsAttribute>() is not null
        && options.Allows(http.Request.Headers.Origin.ToString());

    private static bool Allows(this ServiceOptions options, string origin) =>
        origin != ""
        && options.AllowedOrigins.Any(
            allowed => allowed == Any || allowed.Equals(origin, StringComparison.OrdinalIgnoreCase));
}
