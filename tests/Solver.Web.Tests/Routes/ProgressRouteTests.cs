using System.Net;
using System.Net.Http.Json;
using System.Text;
using Solver.Api.Contracts;
using Solver.Api.Dispatch;
using Solver.Dispatch.Log;
using Solver.Dispatch.Records;
using Solver.Dispatch.Reporting;
using Solver.Dispatch.State;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Routes;

// Their jobs would push those of a browser test off the first page of the list.
[Collection(nameof(BrowserTest))]
public sealed class ProgressRouteTests(Server server)
{
    private const int Eight = 8 * 3600;

    /// <summary>An input that could not be read answers as a city.</summary>
    public static TheoryData<string, string, string, bool, string, string> InputsOfEachKind => new()
    {
        { "street.json", Inputs.Round, "round", true, "city", "This input is a round, and has no grid." },
        { "input_1.txt", Inputs.Sample, "city", false, "round", "This input is a city, and no round." },
        { "illegal.txt", "1 x", "city", false, "city", "illegal.txt:1:" },
    };

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Each_report_times_the_rest_from_its_stop_and_a_repeat_changes_nothing()
    {
        var (_, link) = await LinkAsync();
        Assert.Equal("0@10 2@30 1@40, dropped , back 60", Describe(await server.GetAsync<ProgressView>(link)));

        Report delivered = new(ReportKind.Delivered, Eight + 900, 0);
        Assert.Equal("2@35 1@45, dropped , back 65", Describe(await ReportAsync(link, delivered)));
        Assert.Single((await ReportAsync(link, delivered)).Progress.Ticks);

        var late = await ReportAsync(link, new Report(ReportKind.Late, Eight + 2700, 0));
        Assert.Equal("1@55, dropped 2, back 95", Describe(late));
        Assert.Equal(Describe(late), Describe(await ReportAsync(link, delivered)));
        var leftOut = Assert.Single(late.Progress.Unassigned);
        Assert.Equal((3, "closed before it can be reached"), (leftOut.Stop, leftOut.Reason));

        var failed = await ReportAsync(link, new Report(ReportKind.Failed, Eight + 3600, 1));
        Assert.Equal(", dropped 2, back 100", Describe(failed));
        Assert.Equal([true, false], (await TicksAsync(link)).Select(tick => tick.Delivered));

        var restarted = await ReportAsync(link, new Report(ReportKind.Restarted, Eight));
        Assert.Equal("0@10 2@30 1@40, dropped , back 60", Describe(restarted));

        var undone =
            await ReportAsync(link, new(ReportKind.Delivered, Eight, 3), new(ReportKind.Reopened, Eight + 60, 3));
        Assert.Null(undone.Progress.Departure);
        Assert.Equal([3], undone.Progress.Unassigned.Select(left => left.Stop));

        var record = await server.GetAsync<RecordEntry[]>(link.Replace("/progress", "/record"));
        Assert.Equal(
            ["Delivered False", "Late False", "Failed False", "Restarted True", "Delivered False", "Reopened True"],
            record.Where(entry => entry.Report is not null).Select(entry => $"{entry.Report!.Kind} {entry.Stands}"));
    }

    [Theory]
    [MemberData(nameof(InputsOfEachKind))]
    public async Task The_progress_names_the_kind_and_a_route_that_does_not_fit_says_why(
        string name, string input, string kind, bool isRound, string unfitRoute, string why)
    {
        var map = $"/api/jobs/{await server.SolveAsync(name, input)}/inputs/1/map";

        var view = await server.GetAsync<ProgressView>($"{map}/progress");
        using var refusal = await server.Owner.GetAsync($"{map}/{unfitRoute}", Stop);

        Assert.Equal((kind, isRound), (view.Kind, view.IsRound));
        Assert.Equal(HttpStatusCode.NotFound, refusal.StatusCode);
        Assert.Contains(why, await refusal.Content.ReadAsStringAsync(Stop));
    }

    [Fact]
    public async Task A_phone_whose_clock_is_years_off_still_gets_a_plan()
    {
        const string Round = """
            {"vehicles": [{"id": 1, "start_index": 0, "time_window": [2000000000, 2000009000]}], "matrix": [[0]],
             "jobs": [{"id": 1, "location_index": 0, "time_windows": [[2000000060, 2000000120]]}]}
            """;
        var job = await server.SolveAsync("unix.json", Round);
        var link = $"/api/shared/{await server.ShareAsync(job, courier: true)}/progress";

        Assert.Equal(2_000_000_060, (await ReportAsync(link, new Report(ReportKind.Late, 0))).Progress.Return);
        Assert.Single((await ReportAsync(link, new Report(ReportKind.Late, 90_000_000_000))).Progress.Dropped);
    }

    [Fact]
    public async Task Reports_from_two_devices_at_once_are_both_kept()
    {
        var (_, link) = await LinkAsync();

        await Task.WhenAll(
            ReportAsync(link, new Report(ReportKind.Delivered, Eight, 0)),
            ReportAsync(link, new Report(ReportKind.Delivered, Eight, 2)));

        Assert.Equal([0, 2], (await TicksAsync(link)).Select(tick => tick.Stop).Order());
    }

    [Fact]
    public async Task A_link_changes_only_its_own_round_and_a_read_only_one_stays_so()
    {
        var (job, link) = await LinkAsync();
        var (_, twin) = await LinkAsync();
        var readOnly = $"/api/shared/{await server.ShareAsync(job)}/progress";
        const string Tick = """[{"kind": "delivered", "time": 29000, "stop": 0}]""";

        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(readOnly, Tick));
        Assert.Equal(HttpStatusCode.Unauthorized, await StatusAsync($"/api/jobs/{job}/inputs/1/map/progress", Tick));
        Assert.Equal(HttpStatusCode.OK, await StatusAsync(link, Tick));
        Assert.Single(await TicksAsync(readOnly));
        Assert.Empty(await TicksAsync(twin));

        using var revoked = await server.Owner.DeleteAsync($"/api/jobs/{job}/inputs/1/map/share", Stop);
        Assert.Equal(HttpStatusCode.NotFound, await StatusAsync(link, Tick));
        Assert.Equal(HttpStatusCode.NotFound, await StatusAsync(readOnly, Tick));
    }

    [Fact]
    public async Task Bad_reports_are_refused_and_so_is_a_flood()
    {
        var (_, link) = await LinkAsync();
        string[] bad =
        [
            "[]", "[null]", "{}", """[{"kind": "delivered", "time": 1}]""", """[{"kind": 99, "time": 1}]""",
            """[{"kind": "failed", "time": 1, "stop": 4}]""", """[{"kind": "late", "time": -1}]""",
            """[{"kind": "late", "time": 1, "stop": -1}]""", """[{"kind": "returns", "time": 1}]""",
            """[{"stop": 2}]""", """[{"kind": "failed", "stop": 2}]""", """[{"time": 1, "stop": 2}]""",
            """[{"kind": "undone", "time": 1}]""", """[{"kind": "undone", "time": 1, "undoes": [null]}]""",
            """[{"kind": "late", "time": 1, "id": "plan:1"}]""", """[{"kind": "late", "time": 1, "undoes": ["a"]}]""",
            """[{"kind": "late", "time": 1}, {"kind": "late", "time": 1, "madeAt": -1}]""", "null", "",
        ];
        foreach (var body in bad)
        {
            Assert.Equal((body, HttpStatusCode.BadRequest), (body, await StatusAsync(link, body)));
        }

        var flood = await Task.WhenAll(
            Enumerable.Range(0, 3 * ReportLimiter.Burst).Select(_ => StatusAsync(link, "[]")));

        Assert.Contains(HttpStatusCode.TooManyRequests, flood);
        Assert.Null((await server.GetAsync<ProgressView>(link)).UpdatedAt);
    }

    /// <summary>Times are minutes after eight.</summary>
    private static string Describe(ProgressView view) =>
        string.Join(' ', view.Progress.Visits.Select(visit => $"{visit.Stop}@{(visit.Arrival - Eight) / 60}"))
        + $", dropped {string.Join(' ', view.Progress.Dropped.Select(stop => stop.Stop))}"
        + $", back {(view.Progress.Return - Eight) / 60}";

    private async Task<(Guid Job, string Link)> LinkAsync()
    {
        var job = await server.SolveAsync("street.json", Inputs.Round);
        return (job, $"/api/shared/{await server.ShareAsync(job, courier: true)}/progress");
    }

    private async Task<IReadOnlyList<Tick>> TicksAsync(string link) =>
        (await server.GetAsync<ProgressView>(link)).Progress.Ticks;

    private async Task<ProgressView> ReportAsync(string link, params Report[] reports)
    {
        using var response = await server.Stranger.PostAsJsonAsync(link, reports, ApiJson.Options, Stop);
        return (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<ProgressView>(ApiJson.Options))!;
    }

    private async Task<HttpStatusCode> StatusAsync(string link, string body)
    {
        using var content = new StringContent(body, Encoding.UTF8, "application/json");
        using var response = await server.Stranger.PostAsync(link, content, Stop);
        return response.StatusCode;
    }
}
