using System.Net;
using System.Net.Mime;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Solver.Api.Contracts;
using Solver.Api.Fleets;
using Solver.Cli.Service;
using Solver.Core.Routing.Json;

namespace Solver.Service.Tests.Api;

/// <summary>Requests in the shapes that the clients of vroom-express and openrouteservice send.</summary>
public sealed class VroomClientTests
{
    private const string Key = "a-key-for-tests";

    /// <summary>Four places in a row, 100 s apart.</summary>
    private const string Street = "[[0, 100, 200, 300], [100, 0, 100, 200], [200, 100, 0, 100], [300, 200, 100, 0]]";

    /// <summary>Job 1 opens late. Serving it first drives 300 s and ends at 1200; last, 500 s and 1100.</summary>
    private const string OneVan = """
        "vehicles": [{"id": 1, "start_index": 0, "end_index": 2}],
        "jobs": [{"id": 1, "location_index": 1, "time_windows": [[1000, 2000]]}, {"id": 2, "location_index": 3}],
        "matrices": {"car": {"durations":
            [[0, 100, 200, 300], [100, 0, 100, 150], [200, 100, 0, 100], [300, 100, 50, 0]]}}
        """;

    [Theory]
    [InlineData("/", "", "1 2")]
    [InlineData("/optimization", "", "1 2")]
    [InlineData("/", """, "objective": "return" """, "2 1")]
    [InlineData("/", """, "options": {"l": 3600, "g": true, "c": false, "t": 4, "x": 5}""", "1 2")]
    [InlineData("/", """, "options": {"l": null, "g": null, "c": null}""", "1 2")]
    [InlineData("/api/solve?time=1h", "", "2 1")]
    public async Task One_vehicle_means_cost_on_these_routes_alone_and_a_tiny_problem_is_answered_early(
        string path, string more, string order)
    {
        await using var service = await LocalService.StartAsync();

        var answer = await ApiClient.ReadAsync<JsonNode>(await PostAsync(service, path, $"{{{OneVan}{more}}}"));

        var route = Assert.Single(answer["routes"]!.AsArray())!;
        Assert.Equal((0, order), ((int)answer["code"]!, TasksOf(route)));
        Assert.Null(route["geometry"]);
        Assert.Equal(0, (await service.Api.GetAsync<JobPage>("/api/jobs")).Total);
    }

    /// <remarks>The Python client has only the lone matrix, and the JavaScript client adds its own settings.</remarks>
    [Theory]
    [InlineData($$""" "matrix": {{Street}}, "options": {"g": false} """)]
    [InlineData($$""" "matrices": {"driving-car": {"durations": {{Street}} } }, "api_key": "{{Key}}", "timeout": 9""")]
    public async Task The_clients_of_openrouteservice_are_served_with_a_bare_key(string theirOwn)
    {
        await using var service = await LocalService.StartAsync(apiKey: Key);
        var request = $$"""
            {
              "vehicles": [
                {"id": 0, "profile": "driving-car", "start": [8.1, 49.1], "start_index": 0, "end": [8.1, 49.1],
                 "end_index": 0, "capacity": [2], "skills": [1], "time_window": [28800, 43200]},
                {"id": 1, "profile": "driving-car", "start_index": 0, "end_index": 0, "capacity": [2], "skills": [2]}
              ],
              "jobs": [
                {"id": 1, "location": [8.2, 49.1], "location_index": 1, "service": 300, "amount": [1], "skills": [1]},
                {"id": 2, "location_index": 1, "amount": [1], "skills": [3], "priority": 5}
              ],
              "shipments": [{"pickup": {"id": 3, "location_index": 3}, "delivery": {"id": 4, "location_index": 2},
                             "amount": [2], "skills": [2], "priority": 0}],
              {{theirOwn}}
            }
            """;

        var answer = await ApiClient.ReadAsync<JsonNode>(
            await PostAsync(service, "/optimization", request, ("Authorization", Key)));

        Assert.Equal(["1", "3 4"], answer["routes"]!.AsArray().Select(TasksOf));
        Assert.Equal(2, (int)Assert.Single(answer["unassigned"]!.AsArray())!["id"]!);
        Assert.Equal((0, 800), ((int)answer["code"]!, (int)answer["summary"]!["cost"]!));
    }

    [Theory]
    [InlineData(""", "options": {"c": true}""", "options.c: Solver has no plan mode")]
    [InlineData(""", "options": {"l": "soon"}""", "options.l: must be")]
    [InlineData(""", "options": {"l": -1}""", "options.l: must be seconds above 0")]
    [InlineData(""", "options": {"l": 100000}""", "options.l: A job can have at most")]
    [InlineData(""", "options": [5]""", "options: must be")]
    [InlineData(""", "objective": "speed" """, "objective: ")]
    [InlineData(""", "options": """, "this is not valid JSON")]
    public async Task A_mistake_gets_400_with_code_2_and_its_place(string more, string error)
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);

        var refusal = await ApiClient.ReadAsync<VroomError>(
            await PostAsync(service, "/", $"{{{OneVan}{more}}}"), HttpStatusCode.BadRequest);

        Assert.Equal(2, refusal.Code);
        Assert.StartsWith(error, refusal.Error);
    }

    [Theory]
    [InlineData(501, 1)]
    [InlineData(1, 5001)]
    public async Task Too_many_vehicles_or_tasks_get_413_with_code_4(int vehicles, int jobs)
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var request = JsonSerializer.Serialize(new
        {
            vehicles = Enumerable.Range(0, vehicles).Select(id => new { id, start_index = 0 }),
            jobs = Enumerable.Range(0, jobs).Select(id => new { id, location_index = 1 }),
            matrix = JsonNode.Parse(Street),
        });

        var refusal = await ApiClient.ReadAsync<VroomError>(
            await PostAsync(service, "/", request), HttpStatusCode.RequestEntityTooLarge);

        Assert.Equal(4, refusal.Code);
        Assert.Contains($"{Math.Max(vehicles, jobs)}", refusal.Error);
    }

    [Fact]
    public async Task The_guards_refuse_with_VROOMs_fields_too()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api, apiKey: Key);

        var refusal = await ApiClient.ReadAsync<VroomError>(
            await PostAsync(service, "/", "{}", ("Authorization", "undefined")), HttpStatusCode.Unauthorized);

        Assert.Equal(2, refusal.Code);
        Assert.StartsWith("The API key is missing or wrong", refusal.Error);
    }

    [Theory]
    [InlineData(3, "", 2.03, 0.25)]
    [InlineData(30, """{"l": 60}""", 60, 0.9)]
    [InlineData(200, "", 4, null)]
    [InlineData(200, """{"l": 0.5}""", 0.5, null)]
    public void The_time_is_l_or_grows_with_the_tasks_and_only_few_tasks_have_a_patience(
        int jobs, string options, double seconds, double? patience)
    {
        var request = JsonNode.Parse(InputFile.Fleet(jobs).Bytes)!;
        request["options"] = options == "" ? null : JsonNode.Parse(options);
        using var body = new MemoryStream(JsonSerializer.SerializeToUtf8Bytes(request));
        var input = VroomInput.Read(body, "request.json", cancellation: Cancellation);

        var order = VroomOrders.Read(input, new(), roads: null, Cancellation);

        Assert.Equal((seconds, patience), (order.Time.TotalSeconds, order.Patience?.TotalSeconds));
    }

    /// <summary>The ids of a route's tasks, in their order.</summary>
    private static string TasksOf(JsonNode? route) =>
        string.Join(' ', route!["steps"]!.AsArray().Select(step => step!["id"]).OfType<JsonNode>());

    private static Task<HttpResponseMessage> PostAsync(
        LocalService service, string path, string json, params (string, string)[] headers) =>
        service.Api.SendAsync(
            "POST", path, new StringContent(json, Encoding.UTF8, MediaTypeNames.Application.Json), headers);
}
