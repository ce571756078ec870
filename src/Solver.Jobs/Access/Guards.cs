using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Solver.Core.Messages;

namespace Solver.Jobs.Access;

/// <summary>The checks that a request passes before it reaches a route.</summary>
internal static class Guards
{
    /// <summary>Keeps pages of other sites from driving the service through their visitor's browser.</summary>
    public static void UseOriginGuard(this WebApplication app)
    {
        var key = app.Services.GetRequiredService<ApiKey>();
        var options = app.Services.GetRequiredService<ServiceOptions>();
        app.Use((http, next) =>
        {
            var headers = http.Response.Headers;
            headers.XContentTypeOptions = "nosniff";
            headers.XFrameOptions = "DENY";
            headers["Referrer-Policy"] = "same-origin";
            headers["Cross-Origin-Resource-Policy"] = "same-origin";

            // DNS rebinding makes a foreign page same-origin, but under its own name. It never gets the key or the
            // cookie.
            if (!key.IsRequired && !Loopback.IsNamedBy(http.Request.Host.Host))
            {
                return Refuse(
                    http,
                    StatusCodes.Status403Forbidden,
                    new Message(
                        "access.notLoopback",
                        "Without an API key this server answers only as localhost, 127.0.0.1 or [::1]."));
            }

            return IsForeign(http.Request) && !AllowedOrigins.Admit(http, options)
                ? Refuse(
                    http,
                    StatusCodes.Status403Forbidden,
                    new Message("access.foreignOrigin", "Pages of other origins may not use this server."))
                : next(http);
        });
        app.UseCors();
    }

    /// <summary>Demands a key for all that follows, but for routes marked with <c>AllowAnonymous()</c>.</summary>
    public static void UseKeyGuard(this WebApplication app)
    {
        var sessions = app.Services.GetRequiredService<Sessions>();

        // A browser may add the cookie to a request from an allowed origin, whose page was never given the key.
        ValueTask<Caller?> IdentifyAsync(HttpRequest request) =>
            IsForeign(request) ? sessions.IdentifyByHeaderAsync(request) : sessions.IdentifyAsync(request);

        app.Use(async (http, next) =>
        {
            if (http.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null)
            {
                await next(http);
            }
            else if (await IdentifyAsync(http.Request) is not { } caller)
            {
                await DemandKey(http);
            }
            else if (caller.FindObjection(http) is { } objection)
            {
                await Refuse(http, StatusCodes.Status403Forbidden, objection);
            }
            else
            {
                http.Features.Set(caller);
                await next(http);
            }
        });
    }

    private static Task DemandKey(HttpContext http)
    {
        http.Response.Headers.WWWAuthenticate = "Bearer";
        var why = new Message(
            "access.noKey",
            "The API key is missing or wrong. Send 'Authorization: Bearer KEY', or sign in on the start page.");
        return Refuse(http, StatusCodes.Status401Unauthorized, why);
    }

    private static bool IsForeign(HttpRequest request)
    {
        var site = request.Headers["Sec-Fetch-Site"].ToString();
        if (site is not "")
        {
            var followsLink = HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Mode"] == "navigate";
            return site is not ("same-origin" or "none") && !followsLink;
        }

        // Browsers send Sec-Fetch-Site only over TLS and to loopback, but Origin with every request that changes
        // things.
        var origin = request.Headers.Origin.ToString();
        return origin is not ""
            && !(Uri.TryCreate(origin, UriKind.Absolute, out var url)
                && url.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase));
    }

    private static Task Refuse(HttpContext http, int status, Message why) =>
        ProblemAnswers.Of(status, why).ExecuteAsync(http);
}
