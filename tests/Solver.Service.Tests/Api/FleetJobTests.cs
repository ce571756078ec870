using System.Collections.Concurrent;
using System.Net;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Cli.Service;
using Solver.Core.Fleets;
using Solver.Core.Formats;
using Solver.Core.Passes;
using Solver.Worker;

namespace Solver.Service.Tests.Api;

public sealed class FleetJobTests
{
    private static readonly InputFile Cheapest = InputFile.Fleet(jobs: 20);
    private static readonly InputFile Soonest = InputFile.Fleet(jobs: 20, objective: "return");

    [Fact]
    public async Task Fleets_beside_a_city_end_by_their_patience_with_no_bound_and_say_what_their_time_is()
    {
        await using var service = await LocalService.StartAsync();
        InputFile[] inputs = [Cheapest, Soonest, InputFile.Sample()];

        var accepted = await ApiClient.ReadAsync<JobAccepted>(
            await service.Api.PostJobAsync(ApiClient.Form(inputs), "1h&patience=200ms"), HttpStatusCode.Accepted);
        var job = await service.Api.WaitForEndAsync(accepted.Id);

        Assert.Equal(
            [("fleet", true), ("fleet", false), ("city", false)],
            job.Inputs.Select(input => (input.Kind, input.TimeIsCost)));
        Assert.All(job.Inputs.Take(2), fleet => Assert.Equal(
            (20, 0, null, false), (fleet.Customers, fleet.Unassigned, fleet.LowerBound, fleet.Proven)));
        await service.Api.AssertLegalOutputsAsync(job, inputs);
        var solution = await service.Api.GetAsync<JsonNode>($"/api/jobs/{job.Id}/inputs/1/tour");
        Assert.Equal(job.Inputs[0].BestTime, (long)solution["summary"]!["cost"]!);
    }

    [Fact]
    public async Task No_gap_ends_a_fleet()
    {
        await using var service = await LocalService.StartAsync();

        var accepted = await ApiClient.ReadAsync<JobAccepted>(
            await service.Api.PostJobAsync(ApiClient.Form(Cheapest), "1h&gap=99"), HttpStatusCode.Accepted);
        var job = await service.Api.WaitAsync(accepted.Id, job => job.EndedAt is not null || job.Inputs[0].Passes >= 2);

        Assert.Null(job.EndedAt);
    }

    [Fact]
    public async Task The_passes_of_a_posted_fleet_look_ahead_to_its_answer()
    {
        var requests = new ConcurrentQueue<PassRequest>();
        PassRequest Noted(PassRequest request)
        {
            requests.Enqueue(request);
            return request;
        }

        Searcher noting = (cache, key, input, stop) =>
            PassHost.Run(cache, key, input with { Prepare = problem => Noted(input.Prepare(problem)) }, stop);
        await using var service = await LocalService.StartAsync(adjust: services => services.AddSingleton(noting));
        var posted = service.Api.SendAsync("POST", "/api/solve?time=1h", new ByteArrayContent(Cheapest.Bytes));
        await Wait.UntilAsync(() => requests.Count >= 2);

        var job = Assert.Single((await service.Api.GetAsync<JobPage>("/api/jobs")).Jobs);
        await service.Store.ExpireAsync(job.Id);

        Assert.InRange(requests.ElementAt(1).Outlook!.Value, TimeSpan.FromMinutes(50), TimeSpan.FromHours(1));
        await AssertLegalAsync(await posted);
    }

    [Fact]
    public async Task A_posted_fleet_is_answered_with_a_legal_solution_however_short_its_time()
    {
        await using var service = await LocalService.StartAsync(
            adjust: services => services.AddSingleton(new Limits { FirstSolutionGrace = Wait.Patience }));

        await AssertLegalAsync(
            await service.Api.SendAsync("POST", "/api/solve?time=1ms", new ByteArrayContent(Cheapest.Bytes)));
    }

    [Fact]
    public async Task A_worker_that_reads_no_fleets_does_not_count_for_one()
    {
        await using var service = await LocalService.StartAsync(
            ServiceRole.Api, adjust: services => services.AddSingleton(new Limits { WorkerStartup = TimeSpan.Zero }));
        await service.AddIdleWorkerAsync();

        var job = await service.Api.JobAsync(await service.Api.SubmitAsync([Cheapest]));
        var refusal = await ApiClient.ReadAsync<VroomError>(
            await service.Api.SendAsync("POST", "/", new ByteArrayContent(Cheapest.Bytes)),
            HttpStatusCode.ServiceUnavailable);

        Assert.Equal(0, job.Workers);
        Assert.Equal(1, refusal.Code);
        Assert.StartsWith("The service has no worker that reads fleet/", refusal.Error);
    }

    [Fact]
    public async Task Every_route_for_maps_links_and_couriers_refuses_a_fleet_by_its_kind()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var id = await service.Api.SubmitAsync([Cheapest]);
        var paths = (await service.Api.GetAsync<JsonNode>("/openapi/v1.json"))["paths"]!.AsObject();
        var routes = paths.Where(path => path.Key.Contains("/map/"))
            .SelectMany(path => path.Value!.AsObject().Select(method => (Method: method.Key, Path: path.Key)))
            .ToList();

        Assert.NotEmpty(routes);
        await Assert.AllAsync(routes, async route =>
        {
            var parts = route.Path.Replace("{id}", $"{id}").Split('/').Select(part => part is ['{', ..] ? "1" : part);
            var type = route.Path.EndsWith("/replay") ? "application/octet-stream" : "application/json";
            var body = route.Method == "post" ? new StringContent("{}", mediaType: new(type)) : null;
            var query = route.Path.EndsWith("/streets") ? "?through=0,1" : "";
            await ApiClient.RefusedAsync(
                service.Api.SendAsync(route.Method.ToUpperInvariant(), string.Join('/', parts) + query, body),
                HttpStatusCode.NotFound,
                "'fleet' has no map and no courier");
        });
    }

    private static async Task AssertLegalAsync(HttpResponseMessage answer)
    {
        var text = await answer.EnsureSuccessStatusCode().Content.ReadAsStreamAsync(Cancellation);
        var solution = FileKinds.ReadSolution(text, "answer", Cheapest.Problem, Cancellation);
        Assert.Empty(Assert.IsType<FleetSolution>(solution).Unassigned);
    }
}
