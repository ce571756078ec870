using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Npgsql;
using Solver.Api.Dispatch;
using Solver.Cli.Service;
using Solver.Core.Formats;
using Solver.Dispatch.Log;
using Solver.Dispatch.Reporting;

namespace Solver.Service.Tests.Promises;

/// <summary>
/// Opens what version 1.1 stored: a job with a city and three rounds, and both kinds of link to each. The city has a
/// tick, north has ticks and a delay, south was started over, and west has no report. Beside each store lies what 1.1
/// answered for it. Never make these files anew.
/// </summary>
public sealed class StoredProgressTests(Servers servers)
{
    [Fact]
    public async Task A_SQLite_file_opens_with_every_tour_link_and_tick()
    {
        using var data = new TempFolder();
        File.Copy(PathOf("solver.db"), data.PathOf("solver.db"));

        await using var service = await LocalService.StartAsync(ServiceRole.Api, dataFolder: data.Path);

        await AssertWholeAsync(service.Api, "sqlite-answers.json");
    }

    [Fact]
    public async Task A_PostgreSQL_dump_opens_with_every_tour_link_and_tick()
    {
        var database = await servers.NewDatabaseAsync();
        await using (var source = NpgsqlDataSource.Create(database))
        {
            await using var restore = source.CreateCommand(File.ReadAllText(PathOf("postgres.sql")));
            await restore.ExecuteNonQueryAsync(Cancellation);
        }

        await using var service = await LocalService.StartAsync(ServiceRole.Api, database);

        await AssertWholeAsync(service.Api, "postgres-answers.json");
    }

    private static string PathOf(string name) =>
        Repository.PathOf($"tests/Solver.Service.Tests/Promises/Stored/1.1/{name}");

    private static async Task AssertWholeAsync(ApiClient api, string answersFile)
    {
        var answers = JsonNode.Parse(File.ReadAllText(PathOf(answersFile)))!;
        await AssertToursAsync(api, answers);
        var inputs = answers["inputs"]!.AsArray();

        // 1.1 left the dropped stop out of the return, although the courier still drives there.
        var north = inputs[1]!["progress"]!["progress"]!.AsObject();
        var returnWithoutDropped = (long)north["return"]!;
        north.Remove("return");
        foreach (var input in inputs)
        {
            var expected = input!["progress"]!;
            AssertHolds(expected, await api.GetAsync<JsonNode>($"/api/shared/{input["courierLink"]}/progress"));

            var readOnly = $"/api/shared/{input["readOnlyLink"]}/progress";
            expected["canReport"] = false;
            AssertHolds(expected, await api.GetAsync<JsonNode>(readOnly));
            using var refused = await api.Http.PostAsJsonAsync(readOnly, Array.Empty<Report>(), Cancellation);
            Assert.Equal(HttpStatusCode.Forbidden, refused.StatusCode);
        }

        await AssertCarriesOnAsync(api, $"/api/shared/{inputs[1]!["courierLink"]}/progress", returnWithoutDropped);
    }

    private static async Task AssertToursAsync(ApiClient api, JsonNode answers)
    {
        var job = (Guid)answers["job"]!;
        var history = await api.HistoryAsync(job);
        Assert.Equal(
            answers["tours"]!.AsArray().Select(tour => (string)tour!),
            history.Select(tour => $"{tour.Name} {tour.Time}"));

        var inputs = (await api.JobAsync(job)).Inputs;
        Assert.Equal(
            answers["inputs"]!.AsArray().Select(input => (long?)input!["bestTime"]),
            inputs.Select(input => input.BestTime));
        foreach (var input in inputs.Skip(1))
        {
            using var file = File.OpenRead(PathOf(input.Name));
            var round = RoundReader.Read(file, input.Name);
            var text = await api.Http.GetStreamAsync($"/api/jobs/{job}/inputs/{input.Number}/tour", Cancellation);
            Assert.Equal(input.BestTime, RoundSolutionReader.Read(text, input.Name, round).Time);
        }
    }

    private static async Task AssertCarriesOnAsync(ApiClient api, string link, long returnWithoutDropped)
    {
        var before = (await api.GetAsync<ProgressView>(link)).Progress;
        Assert.True(before.Return > returnWithoutDropped);

        var first = before.Ticks[0];
        var repeated = await api.ReportAsync(link, new Report(ReportKind.Delivered, first.Time, first.Stop));
        Assert.Equal(before.Visits, repeated.Progress.Visits);

        var next = before.Visits[0];
        var ticked = await api.ReportAsync(link, new Report(ReportKind.Delivered, next.Arrival + 120, next.Stop));
        Assert.Equal(3, ticked.Progress.Ticks.Count);
        Assert.Equal(before.Visits.Skip(1), ticked.Progress.Visits);

        var undo = new Report(ReportKind.Undone, next.Arrival) { Undoes = [ticked.Standing[0].Id!] };
        Assert.DoesNotContain(first, (await api.ReportAsync(link, undo)).Progress.Ticks);
    }

    /// <summary>Every value of the old answer is in the new one, which may have more fields.</summary>
    private static void AssertHolds(JsonNode? expected, JsonNode? actual)
    {
        switch (expected)
        {
            case JsonObject fields:
                Assert.All(fields, field => AssertHolds(field.Value, actual![field.Key]));
                break;
            case JsonArray items:
                Assert.Equal(items.Count, actual!.AsArray().Count);
                Assert.All(items, (item, index) => AssertHolds(item, actual[index]));
                break;
            default:
                Assert.Equal((expected?.GetPath(), $"{expected}"), (expected?.GetPath(), $"{actual}"));
                break;
        }
    }
}
