using System.Net;
using System.Net.Http.Json;
using Solver.Api.Contracts;
using Solver.Cli.Service;

namespace Solver.Service.Tests.Api;

public sealed class AccessTests
{
    private const string Key = "a-key-for-tests";

    private static readonly string[] Guarded =
        [
            "/api/jobs", "/health/ready", "/health/serving", "/metrics", "/openapi/v1.json", "/swagger/index.html",
            "/hangfire",
        ];

    [Fact]
    public async Task The_key_guards_all_but_liveness()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api, apiKey: Key);
        Task<HttpStatusCode> Get(string path, params (string, string)[] headers) =>
            StatusAsync(service, "GET", path, headers);
        await Wait.ForAsync(() => Get("/health/ready", ("X-Api-Key", Key)), status => status == HttpStatusCode.OK);

        Assert.Equal(HttpStatusCode.OK, await Get("/health/live"));
        Assert.Equal(HttpStatusCode.OK, await Get("/health"));
        foreach (var path in Guarded)
        {
            await ApiClient.RefusedAsync(service.Api.SendAsync("GET", path), HttpStatusCode.Unauthorized, "API key");
            Assert.Equal(HttpStatusCode.Unauthorized, await Get(path, ("Authorization", $"Bearer {Key}x")));
            Assert.Equal(HttpStatusCode.OK, await Get(path, ("Authorization", $"Bearer {Key}")));
            Assert.Equal(HttpStatusCode.Unauthorized, await Get(path, ("Authorization", $"{Key}x")));
            Assert.Equal(HttpStatusCode.OK, await Get(path, ("Authorization", Key)));
            Assert.Equal(HttpStatusCode.OK, await Get(path, ("X-Api-Key", Key), ("Host", "solver.example")));
        }

        await ApiClient.RefusedAsync(
            service.Api.PostJobAsync(ApiClient.Form(InputFile.Sample())), HttpStatusCode.Unauthorized, "API key");
    }

    [Fact]
    public async Task A_browser_trades_the_key_for_a_cookie_that_cannot_be_altered()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api, apiKey: Key);
        Task<HttpResponseMessage> SignIn(string key) =>
            service.Api.SendAsync("POST", "/api/session", JsonContent.Create(new SignIn(key)));
        Assert.Equal(
            new Session(KeyRequired: true, SignedIn: false), await service.Api.GetAsync<Session>("/api/session"));
        await ApiClient.RefusedAsync(SignIn("guess"), HttpStatusCode.Unauthorized, "not this server's");

        var given = (await SignIn(Key)).Headers.GetValues("Set-Cookie").Single();
        var cookie = given.Split(';')[0];

        Assert.Contains("samesite=strict; httponly", given);
        Assert.DoesNotContain(Key, given);
        Assert.Equal(HttpStatusCode.OK, await StatusAsync(service, "GET", "/api/jobs", ("Cookie", cookie)));
        Assert.Equal(
            HttpStatusCode.Unauthorized,
            await StatusAsync(service, "GET", "/api/jobs", ("Cookie", cookie.Replace("=", "=1"))));
        Assert.Equal(
            HttpStatusCode.Forbidden,
            await StatusAsync(service, "POST", "/api/jobs", ("Cookie", cookie), ("Sec-Fetch-Site", "same-site")));
        Assert.StartsWith(
            "solver-session=;",
            (await service.Api.SendAsync("DELETE", "/api/session")).Headers.GetValues("Set-Cookie").Single());
    }

    [Fact]
    public async Task Without_a_key_pages_of_other_origins_and_other_host_names_are_refused()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var cancel = $"/api/jobs/{await service.Api.SubmitAsync([InputFile.Sample()])}/cancel";
        var own = service.Api.Http.BaseAddress!;
        (string, string)[][] foreign =
        [
            [("Origin", "https://other.example")],
            [("Origin", "http://127.0.0.1:1")],
            [("Origin", "null")],
            [("Sec-Fetch-Site", "cross-site"), ("Sec-Fetch-Mode", "navigate")],
            [("Host", "rebound.example"), ("Origin", "http://rebound.example"), ("Sec-Fetch-Site", "same-origin")],
            [("Host", "127.0.0.1.rebound.example")],
        ];
        (string, string)[][] friendly =
        [
            [("Origin", $"http://{own.Authority}")],
            [("Sec-Fetch-Site", "same-origin")],
            [("Host", $"localhost:{own.Port}")],
            [("Host", $"[::1]:{own.Port}")],
        ];

        await Assert.AllAsync(
            foreign,
            async headers => Assert.Equal(
                HttpStatusCode.Forbidden, await StatusAsync(service, "POST", cancel, headers)));
        Assert.Null(Assert.Single((await service.Api.GetAsync<JobPage>("/api/jobs")).Jobs).EndedAt);
        await Assert.AllAsync(
            friendly,
            async headers => Assert.Equal(HttpStatusCode.OK, await StatusAsync(service, "POST", cancel, headers)));
        Assert.Equal(HttpStatusCode.OK, await StatusAsync(service, "GET", "/api/jobs", foreign[3]));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(service, "GET", "/api/jobs", foreign[4]));
    }

    private static async Task<HttpStatusCode> StatusAsync(
        LocalService service, string method, string path, params (string, string)[] headers)
    {
        using var response = await service.Api.SendAsync(method, path, null, headers);
        return response.StatusCode;
    }
}
