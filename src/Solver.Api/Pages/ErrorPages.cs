using System.Net.Mime;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Solver.Jobs.Access;

namespace Solver.Api.Pages;

/// <summary>
/// Gives a browser the app where a program gets problem details: at an unknown address, and at one that needs the key.
/// </summary>
internal static class ErrorPages
{
    /// <summary>Its files come from middleware, so its addresses have no endpoint.</summary>
    private const string Swagger = "/swagger";

    /// <summary>It must come before the guard that demands the key.</summary>
    public static void UseErrorPages(this WebApplication app, AppPage page) => app.UseWhen(
        http => AsksForPage(http.Request) && page.IsBuilt,
        branch => branch.Use((http, next) => AnswerAsync(http, next, page)));

    private static bool AsksForPage(HttpRequest request) =>
        HttpMethods.IsGet(request.Method)
        && !request.Path.StartsWithSegments("/api")
        && request.GetTypedHeaders().Accept.Any(type => type.MediaType == MediaTypeNames.Text.Html);

    private static async Task AnswerAsync(HttpContext http, RequestDelegate next, AppPage page)
    {
        var endpoint = http.GetEndpoint();
        if (endpoint is null && !http.Request.Path.StartsWithSegments(Swagger))
        {
            await page.SendAsync(http, StatusCodes.Status404NotFound);
            return;
        }

        var isOpen = endpoint?.Metadata.GetMetadata<IAllowAnonymous>() is not null;
        if (!isOpen && await http.RequestServices.GetRequiredService<Sessions>().IdentifyAsync(http.Request) is null)
        {
            http.Response.Headers.WWWAuthenticate = "Bearer";
            await page.SendAsync(http, StatusCodes.Status401Unauthorized);
            return;
        }

        await next(http);
        if (http.Response is { StatusCode: StatusCodes.Status404NotFound, HasStarted: false })
        {
            await page.SendAsync(http, StatusCodes.Status404NotFound);
        }
    }
}
