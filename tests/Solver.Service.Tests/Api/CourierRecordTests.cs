using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using Solver.Api.Dispatch;
using Solver.Cli.Service;
using Solver.Dispatch.Log;
using Solver.Dispatch.Records;
using Solver.Dispatch.Reporting;
using Solver.Jobs;
using Solver.Jobs.Hosting;

namespace Solver.Service.Tests.Api;

/// <summary>Reports and re-plans in the real store.</summary>
public sealed class CourierRecordTests(Servers servers)
{
    /// <summary>
    /// Stop 0 lies 10 minutes east of the depot and closes first. Stop 1 lies 20 east, and closes at minute 90. Stop 2
    /// lies 5 west, and closes at minute 70. After stop 0 at minute 50, only the order 2, 1 serves both.
    /// </summary>
    private const string Round = """
        {"vehicles": [{"id": 1, "start_index": 0, "end_index": 0}],
         "jobs": [{"id": 1, "location_index": 1, "time_windows": [[0, 600]]},
                  {"id": 2, "location_index": 2, "time_windows": [[0, 5400]]},
                  {"id": 3, "location_index": 3, "time_windows": [[0, 4200]]}],
         "matrix": [[0, 600, 1200, 300], [600, 0, 600, 900], [1200, 600, 0, 1500], [300, 900, 1500, 0]]}
        """;

    private static readonly Report LateTick = new(ReportKind.Delivered, 3000, 0) { Id = "late-tick" };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_report_is_answered_before_any_search_and_its_replan_outlives_the_process(bool onPostgres)
    {
        using var data = new TempFolder();
        var postgres = onPostgres ? await servers.NewDatabaseAsync() : null;
        var release = new TaskCompletionSource<bool>();
        string link;
        await using (var first = await LocalService.StartAsync(postgres: postgres, dataFolder: data.Path))
        {
            link = await LinkAsync(first.Api);
            await OccupyAsync(first.Get<Replans>(), release.Task);

            var answer = await first.Api.ReportAsync(link, LateTick);

            Assert.True(answer is { IsReplanning: true, Progress: { Visits: [{ Stop: 1 }], Dropped: [{ Stop: 2 }] } });
        }

        await using var second = await LocalService.StartAsync(ServiceRole.Api, postgres, dataFolder: data.Path);
        var replanned = await Wait.ForAsync(() => second.Api.GetAsync<ProgressView>(link), view => !view.IsReplanning);
        Assert.Equal([2, 1], replanned.Progress.Visits.Select(visit => visit.Stop));

        var undo = new Report(ReportKind.Undone, 3010) { Undoes = [LateTick.Id!] };
        Assert.Equal([0, 1, 2], (await second.Api.ReportAsync(link, undo)).Progress.Order);
        var record = await second.Api.GetAsync<RecordEntry[]>(link.Replace("/progress", "/record"));
        Assert.True(record is [_, { Report.Id: "late-tick", Stands: false }, { IsReplan: true, Stands: false }, _]);
    }

    [Fact]
    public async Task Reports_through_two_servers_at_once_are_each_stored_once()
    {
        var postgres = await servers.NewDatabaseAsync();
        await using var first = await LocalService.StartAsync(postgres: postgres);
        await using var second = await LocalService.StartAsync(ServiceRole.Api, postgres);
        var link = await LinkAsync(first.Api);
        Report[] reports = [.. Enumerable.Range(1, 12).Select(time => new Report(ReportKind.Late, time))];

        await Task.WhenAll(reports.SelectMany(
            report => new[] { first, second }.Select(service => service.Api.ReportAsync(link, report))));

        var record = await first.Api.GetAsync<RecordEntry[]>(link.Replace("/progress", "/record"));
        Assert.Equal(
            reports.Select(report => report.Time),
            record.Where(entry => entry.Report is not null).Select(entry => entry.Report!.Time).Order());
        Assert.Single(record, entry => entry.Order is not null);
    }

    [Fact]
    public async Task A_refusal_names_its_cause_and_only_a_dead_link_has_that_code()
    {
        await using var service = await LocalService.StartAsync();
        var link = await LinkAsync(service.Api);
        async Task<JsonNode> RefusalAsync(string path, string body)
        {
            using var content = new StringContent(body, Encoding.UTF8, "application/json");
            using var response = await service.Api.Http.PostAsync(path, content, Cancellation);
            return (await response.Content.ReadFromJsonAsync<JsonNode>(Cancellation))!;
        }

        Assert.Equal(
            "The reports cannot be read at $[0]. Send a list, each with its kind and its time.",
            $"{(await RefusalAsync(link, """[{"stop": 2}]"""))["detail"]}");
        Assert.Equal(
            "Report 1 is refused: there is no stop 3, as they count from 0.",
            $"{(await RefusalAsync(link, """[{"kind": "failed", "time": 1, "stop": 3}]"""))["detail"]}");
        Assert.Equal("deadLink", $"{(await RefusalAsync("/api/shared/unknown/progress", "[]"))["code"]}");
        Assert.Null((await RefusalAsync("/api/unknown", "[]"))["code"]);
    }

    [Fact]
    public async Task Read_only_links_cannot_fill_the_queue_of_cities_and_no_search_exceeds_the_threads()
    {
        using var replans = new Replans(new ServiceOptions { Urls = [], Threads = 1 });
        var release = new TaskCompletionSource<bool>();
        await OccupyAsync(replans, release.Task);
        Task<int> Ask(long input, bool isReadOnly) =>
            replans.RunForCallerAsync(input, isReadOnly, (_, threads) => threads, Cancellation);
        async Task<HttpStatusCode> RefusalAsync(long input, bool isReadOnly) =>
            (HttpStatusCode)(await Assert.ThrowsAsync<RetryLaterException>(() => Ask(input, isReadOnly))).StatusCode;

        List<Task<int>> admitted = [Ask(1, isReadOnly: true), Ask(2, isReadOnly: true)];
        Assert.Equal(HttpStatusCode.TooManyRequests, await RefusalAsync(1, isReadOnly: true));
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await RefusalAsync(3, isReadOnly: true));
        admitted.AddRange(Enumerable.Range(1, 6).Select(input => Ask(input, isReadOnly: false)));
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await RefusalAsync(7, isReadOnly: false));

        release.SetResult(true);
        Assert.All(await Task.WhenAll(admitted), threads => Assert.Equal(1, threads));
        Assert.Equal(1, await Ask(1, isReadOnly: true));
    }

    /// <summary>Returns once the only lane is taken, as by a long search.</summary>
    private static Task OccupyAsync(Replans replans, Task<bool> until)
    {
        var taken = new TaskCompletionSource();
        _ = replans.HoldLaneAsync(
            () =>
            {
                taken.SetResult();
                return until;
            },
            Cancellation);
        return taken.Task;
    }

    private static async Task<string> LinkAsync(ApiClient api)
    {
        var job = await api.SubmitAsync([new("street.json", Encoding.UTF8.GetBytes(Round))]);
        await api.WaitAsync(job, view => view.EndedAt is not null);
        return $"{await SimulatedCourier.LinkAsync(api.Http, server: "", job, input: 1)}/progress";
    }
}
