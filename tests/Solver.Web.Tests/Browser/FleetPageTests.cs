using System.Text.Json.Nodes;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

public sealed class FleetPageTests(Server server, Chromium chromium) : BrowserTest(server, chromium)
{
    /// <summary>Each van drives to one job and back in 1200 s, and nobody has the third job's skill.</summary>
    private const string Fleet = """
        "vehicles": [{"id": 1, "start_index": 0, "end_index": 0, "max_tasks": 1},
                     {"id": 2, "start_index": 0, "end_index": 0, "max_tasks": 1}],
        "jobs": [{"id": 1, "location_index": 1}, {"id": 2, "location_index": 1},
                 {"id": 3, "location_index": 1, "skills": [7]}],
        "matrix": [[0, 600], [600, 0]]
        """;

    [Fact]
    public async Task A_fleets_row_tells_a_cost_from_a_time_and_offers_the_solution_in_place_of_a_map()
    {
        var job = await Server.SubmitAsync(
            ("cheap.json", $"{{{Fleet}}}"), ("soon.json", $$"""{{{Fleet}}, "objective": "return"}"""));
        await OpenAsync($"/jobs/{job}/inputs/1");
        var rows = Page.Locator("tbody tr");

        await Expect(rows.First).ToContainTextAsync("Fleet, 3 tasks · 1 unassigned");
        await Expect(rows.Locator(".fresh")).ToHaveTextAsync(["cost 2,400", "all back in 1,200 s"]);
        await Expect(Page.GetByText("2 of 3 tasks served")).ToBeVisibleAsync();
        await Expect(Page.GetByText("Least cost as the search ran")).ToBeVisibleAsync();
        var (name, bytes) = await DownloadAsync(Link("Download the solution of cheap.json"));
        Assert.Equal(("cheap.solution.json", 2400), (name, (int)JsonNode.Parse(bytes)!["summary"]!["cost"]!));

        await Button("中文").ClickAsync();
        await Expect(rows.Locator(".fresh")).ToHaveTextAsync(["成本 2,400", "1,200 秒内全部返回"]);
        await Server.DeleteAsync(job);
    }
}
