using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Solver.Cli.Service;
using Solver.Core.Fleets;
using Solver.Core.Routing;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage;

namespace Solver.Service.Tests.Storage;

/// <summary>What the store keeps of a fleet's improvements.</summary>
public sealed class StoredFleetTests(Servers servers)
{
    private const int Vans = 25;
    private const int Kept = 10;

    /// <summary>Van n costs n and nothing more, and can serve one of two jobs. Job 2 has the higher priority.</summary>
    private static readonly InputFile File = new("vans.json", JsonSerializer.SerializeToUtf8Bytes(new
    {
        vehicles = Enumerable.Range(1, Vans).Select(id =>
            new { id, start_index = 0, end_index = 0, max_tasks = 1, costs = new { @fixed = id } }),
        jobs = Enumerable.Range(1, 2).Select(id => new { id, location_index = 0, priority = id }),
        matrix = JsonNode.Parse("[[0]]"),
    }));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Only_the_latest_solutions_stay_whole_and_the_history_keeps_every_score(bool onPostgres)
    {
        await using var service =
            await LocalService.StartAsync(ServiceRole.Api, onPostgres ? await servers.NewDatabaseAsync() : null);
        var id = await service.Api.SubmitAsync([File]);
        var costs = Enumerable.Range(1, Vans).Reverse().ToList();

        await OfferAsync(service, id, costs.Select(van => (van, Job: 1)));

        Assert.Equal(costs, (await service.Api.HistoryAsync(id)).Select(solution => (int)solution.Time));
        var rows = await service.Store.ReadAsync(db => db.Tours.ToListAsync(), Cancellation);
        Assert.Equal(Kept, rows.Count(row => row.Walk.Length > 0));
        var url = $"/api/jobs/{id}/inputs/1/tour";
        Assert.Equal(1, (int)(await service.Api.GetAsync<JsonNode>(url))["summary"]!["cost"]!);
        Assert.Equal(Kept, (int)(await service.Api.GetAsync<JsonNode>($"{url}?time={Kept}"))["summary"]!["cost"]!);
        await ApiClient.RefusedAsync(
            service.Api.SendAsync("GET", $"{url}?time={Kept + 1}"), HttpStatusCode.NotFound, "keeps its latest 10");
    }

    [Fact]
    public async Task A_higher_priority_wins_at_a_greater_cost_and_the_first_time_starts_again()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var id = await service.Api.SubmitAsync([File]);

        await OfferAsync(service, id, [(5, 1), (20, 2), (1, 1), (15, 2)]);

        var input = (await service.Api.JobAsync(id)).Inputs[0];
        Assert.Equal([5, 20, 15], (await service.Api.HistoryAsync(id)).Select(solution => solution.Time));
        Assert.Equal((20, 15, 1), (input.FirstTime, input.BestTime, input.Unassigned));
    }

    /// <summary>Offers solutions in each of which one van serves one job.</summary>
    private static async Task OfferAsync(LocalService service, Guid id, IEnumerable<(int Van, int Job)> solutions)
    {
        var input = (await service.Store.FindInputAsync(id, 1, Cancellation))!;
        var fleet = File.Problem;
        foreach (var (van, job) in solutions)
        {
            FleetStep[] steps =
                [new(StepType.Start, 0), new(StepType.Job, 0) { Id = (ulong)job }, new(StepType.End, 0)];
            var solution = fleet.Restate(new FleetSolution([new((ulong)van, steps)], []));
            await service.Get<PassLedger>().OfferAsync(input, fleet.Check(solution), Cancellation);
        }
    }
}
