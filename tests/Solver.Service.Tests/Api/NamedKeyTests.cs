using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Solver.Api.Contracts;
using Solver.Cli.Service;
using Solver.Jobs.Access;
using static System.Net.HttpStatusCode;

namespace Solver.Service.Tests.Api;

public sealed class NamedKeyTests(Servers servers)
{
    private const string MainKey = "a-key-for-tests";

    [Fact]
    public async Task A_key_and_its_sessions_work_on_every_process_until_it_is_revoked_even_if_its_name_returns()
    {
        var postgres = await servers.NewDatabaseAsync();
        await using var one = await LocalService.StartAsync(ServiceRole.Api, postgres, MainKey);
        await using var other = await LocalService.StartAsync(ServiceRole.Api, postgres, MainKey);
        var leaving = await AddAsync(one, "仓库-1");
        var staying = await AddAsync(one, "shop");
        var cookie = await one.Api.SignInAsync(leaving);
        (string, string)[] ways =
        [
            ("X-Api-Key", leaving), ("Authorization", $"Bearer {leaving}"), ("Cookie", cookie), ("X-Api-Key", staying),
        ];
        async Task<HttpStatusCode[]> TryAllAsync() => await Task.WhenAll(
            ways.Select(async way => (await other.Api.SendAsync("GET", "/api/jobs", null, way)).StatusCode));

        var before = await TryAllAsync();
        var asOperator = await other.Api.SendAsync("GET", "/api/keys", null, ("Cookie", cookie));
        await SendAsync(one, "DELETE", "/api/keys/仓库-1", MainKey);
        await AddAsync(one, "仓库-1");

        Assert.Equal([OK, OK, OK, OK], before);
        Assert.Equal(Forbidden, asOperator.StatusCode);
        Assert.Equal([Unauthorized, Unauthorized, Unauthorized, OK], await TryAllAsync());
        var listed = await ApiClient.ReadAsync<List<NamedKey>>(await SendAsync(other, "GET", "/api/keys", MainKey));
        Assert.Equal(["shop", "仓库-1"], listed.Select(key => key.Name));
    }

    [Fact]
    public async Task A_read_only_key_is_refused_exactly_the_routes_that_change_something_or_need_the_main_key()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api, apiKey: MainKey);
        var readOnly = await AddAsync(service, "display", isReadOnly: true);
        var document = JsonNode.Parse(File.ReadAllText(Repository.PathOf("docs/openapi.json")))!;
        string[] harmless = ["findHeldInputs", "replayTour", "replanInputTour", "makePresetInput", "makeWorkbook"];

        foreach (var (template, operations) in document["paths"]!.AsObject())
        {
            var path = Regex.Replace(Regex.Replace(template, "{(id|picture)}", $"{Guid.Empty}"), @"{\w+}", "1");
            var guarded = operations!.AsObject().Where(each => each.Value!["security"] is not null);
            foreach (var (method, operation) in guarded)
            {
                var id = (string)operation!["operationId"]!;
                var type = operation["requestBody"]?["content"]!.AsObject().First().Key;
                using var body = type is null ? null : new StringContent("{}", null, type);
                using var answer = await SendAsync(service, method.ToUpperInvariant(), path, readOnly, body);

                var mayUse = (method == "get" && id != "listKeys") || harmless.Contains(id);
                Assert.True(mayUse == (answer.StatusCode != Forbidden), $"{id}: {answer.StatusCode}");
                Assert.False(answer.StatusCode is Unauthorized or InternalServerError, $"{id}: {answer.StatusCode}");
            }
        }

        var session = await ApiClient.ReadAsync<Session>(await SendAsync(service, "GET", "/api/session", readOnly));
        Assert.Equal((true, "display", true), (session.SignedIn, session.KeyName, session.IsReadOnly));
        Assert.Equal(Forbidden, (await SendAsync(service, "POST", "/hangfire/recurring/trigger", readOnly)).StatusCode);
    }

    [Fact]
    public async Task A_key_that_may_write_submits_jobs_and_may_report_but_makes_no_keys()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api, apiKey: MainKey);
        var key = await AddAsync(service, "shop");

        using var submitted = await SendAsync(service, "POST", "/api/jobs", key, ApiClient.Form(InputFile.Sample()));

        var job = await ApiClient.ReadAsync<JobAccepted>(submitted, Accepted);
        async Task<bool> CanReportAsync(string secret) => (bool)(await ApiClient.ReadAsync<JsonNode>(
            await SendAsync(service, "GET", $"/api/jobs/{job.Id}/inputs/1/map/progress", secret)))["canReport"]!;
        Assert.True(await CanReportAsync(key));
        Assert.False(await CanReportAsync(await AddAsync(service, "display", isReadOnly: true)));
        await ApiClient.RefusedAsync(PostAsync(service, key, new { name = "mine" }), Forbidden, "main API key");
    }

    [Fact]
    public async Task A_request_that_could_give_the_wrong_key_is_refused()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api, apiKey: MainKey);
        await using var open = await LocalService.StartAsync(ServiceRole.Api);
        await AddAsync(service, "shop");

        await ApiClient.RefusedAsync(PostAsync(service, MainKey, new { name = "shop" }), Conflict, "already");
        await ApiClient.RefusedAsync(PostAsync(service, MainKey, new { name = "a/b" }), BadRequest, "letters");
        await ApiClient.RefusedAsync(PostAsync(service, MainKey, new { }), BadRequest, "letters");
        await ApiClient.RefusedAsync(PostAsync(service, MainKey, new { name = "a", readOnly = true }), BadRequest, "");
        await ApiClient.RefusedAsync(SendAsync(service, "DELETE", "/api/keys/shoq", MainKey), NotFound, "'shoq'");
        await ApiClient.RefusedAsync(PostAsync(open, MainKey, new { name = "shop" }), Conflict, "lets everyone in");
    }

    private static Task<HttpResponseMessage> SendAsync(
        LocalService service, string method, string path, string key, HttpContent? body = null) =>
        service.Api.SendAsync(method, path, body, ("X-Api-Key", key));

    private static Task<HttpResponseMessage> PostAsync(LocalService service, string key, object request) =>
        SendAsync(service, "POST", "/api/keys", key, JsonContent.Create(request));

    private static async Task<string> AddAsync(LocalService service, string name, bool isReadOnly = false) =>
        (await ApiClient.ReadAsync<MadeKey>(await PostAsync(service, MainKey, new { name, isReadOnly }), Created))
        .Secret;
}
