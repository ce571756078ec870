using System.Net;
using Solver.Cli.Service;

namespace Solver.Service.Tests.Api;

/// <summary>Requests as a browser makes them for a page of another origin.</summary>
public sealed class AllowedOriginTests
{
    private const string Key = "a-key-for-tests";
    private const string Allowed = "https://app.example";

    private static readonly (string, string) WithKey = ("Authorization", Key);

    [Theory]
    [InlineData("/")]
    [InlineData("/optimization")]
    [InlineData("/api/solve")]
    public async Task An_allowed_page_passes_its_preflight_without_the_key_and_can_read_every_answer(string path)
    {
        await using var service =
            await LocalService.StartAsync(ServiceRole.Api, apiKey: Key, allowedOrigins: [Allowed]);

        using var preflight = await PreflightAsync(service, Allowed, path);

        Assert.Equal((HttpStatusCode.NoContent, Allowed), VerdictOn(preflight));
        Assert.Equal(["authorization,content-type"], preflight.Headers.GetValues("Access-Control-Allow-Headers"));
        Assert.False(preflight.Headers.Contains("Access-Control-Allow-Credentials"));
        Assert.Equal((HttpStatusCode.BadRequest, Allowed), VerdictOn(await PostAsync(service, Allowed, path, WithKey)));
        Assert.Equal((HttpStatusCode.Unauthorized, Allowed), VerdictOn(await PostAsync(service, Allowed, path)));
    }

    [Theory]
    [InlineData(new string[0], Allowed, "/")]
    [InlineData(new[] { Allowed }, "https://app.example.org", "/")]
    [InlineData(new[] { Allowed }, "http://app.example", "/")]
    [InlineData(new[] { Allowed }, Allowed, "/api/jobs")]
    [InlineData(new[] { "*" }, Allowed, "/api/session")]
    public async Task Other_origins_and_other_routes_stay_closed(string[] allowed, string origin, string path)
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api, apiKey: Key, allowedOrigins: allowed);

        Assert.Equal((HttpStatusCode.Forbidden, null), VerdictOn(await PreflightAsync(service, origin, path)));
        Assert.Equal((HttpStatusCode.Forbidden, null), VerdictOn(await PostAsync(service, origin, path, WithKey)));
    }

    [Fact]
    public async Task A_sessions_cookie_does_not_count_for_an_allowed_page()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api, apiKey: Key, allowedOrigins: ["*"]);
        var cookie = ("Cookie", await service.Api.SignInAsync(Key));

        using var ownPage = await service.Api.SendAsync("POST", "/", new StringContent("{}"), cookie);
        using var otherPage = await PostAsync(service, Allowed, "/", cookie);

        Assert.Equal(HttpStatusCode.BadRequest, ownPage.StatusCode);
        Assert.Equal((HttpStatusCode.Unauthorized, Allowed), VerdictOn(otherPage));
    }

    private static Task<HttpResponseMessage> PreflightAsync(LocalService service, string origin, string path) =>
        service.Api.SendAsync(
            "OPTIONS",
            path,
            body: null,
            ("Origin", origin),
            ("Sec-Fetch-Site", "cross-site"),
            ("Access-Control-Request-Method", "POST"),
            ("Access-Control-Request-Headers", "authorization,content-type"));

    /// <summary>The body is no problem, so a request that gets past the guards is answered with 400.</summary>
    private static Task<HttpResponseMessage> PostAsync(
        LocalService service, string origin, string path, params (string, string)[] headers) =>
        service.Api.SendAsync(
            "POST", path, new StringContent("{}"), [("Origin", origin), ("Sec-Fetch-Site", "cross-site"), .. headers]);

    /// <summary>An answer's status, and the origin that may read it.</summary>
    private static (HttpStatusCode, string?) VerdictOn(HttpResponseMessage answer) => (
        answer.StatusCode,
        answer.Headers.TryGetValues("Access-Control-Allow-Origin", out var origins) ? origins.Single() : null);
}
