using System.Xml.Linq;

namespace Solver.Cli.Tests.Fleets;

public sealed class FleetCommandTests : CommandTest
{
    private const string Day = """
        {
          "vehicles": [
            {"id": 1, "start_index": 0, "end_index": 0, "capacity": [4], "description": "<b>&\u0007\uFFFF"},
            {"id": 2, "start_index": 0, "end_index": 0, "capacity": [4]}
          ],
          "jobs": [
            {"id": 7, "location_index": 1, "delivery": [3]},
            {"id": 8, "location_index": 2, "delivery": [3], "time_windows": [[0, 25]]},
            {"id": 9, "location_index": 2, "delivery": [5]}
          ],
          "matrices": {"car": {"durations": [[0, 10, 20], [10, 0, 30], [20, 30, 0]]}}
        }
        """;

    /// <summary>Another solver's, with only the fields that count and a cost that is rounded in another way.</summary>
    private const string Theirs = """
        {
          "unassigned": [{"id": 8}, {"id": 9}],
          "routes": [{"vehicle": 1, "cost": 19, "steps": [
            {"type": "start", "arrival": 0}, {"type": "job", "id": 7, "arrival": 10}, {"type": "end", "arrival": 20}
          ]}]
        }
        """;

    private const string Broken = """
        {
          "unassigned": [],
          "routes": [{"vehicle": 1, "steps": [
            {"type": "start", "arrival": 0}, {"type": "job", "id": 7, "arrival": 10},
            {"type": "job", "id": 8, "arrival": 40}, {"type": "end", "arrival": 60}
          ]}]
        }
        """;

    public FleetCommandTests() => Write("day.json", Day);

    [Fact]
    public async Task A_fleets_best_is_told_as_a_cost_without_a_bound()
    {
        // Under traffic even a tiny fleet is not proven.
        const string Traffic = """{"traffic": [{"from": 0, "speed_factor": 1}, {"from": 900, "speed_factor": 0.5}], """;
        Write("day.json", Day.Replace("{\"durations", $"{Traffic}\"durations", StringComparison.Ordinal));

        var solved = (await RunAsync("solve ~/day.json --out ~/out --effort 20")).Expect(0);
        var again = (await RunAsync("solve ~/day.json --out ~/out --effort 20 --json")).Expect(0);
        var explained = (await RunAsync("check ~/day.json ~/out --explain")).Expect(0);

        Assert.StartsWith("day.json: cost 60, 1 task unassigned", solved.Output);
        Assert.EndsWith("0 proven; 1 task unassigned\n", solved.Output);
        Assert.DoesNotContain("bound", solved.Output);
        Assert.True(Inputs(Json(again))[0]["timeIsCost"]!.GetValue<bool>());
        Assert.Contains("unassigned: job 9: too large for every vehicle", explained.Output);
    }

    [Fact]
    public async Task A_tiny_fleet_is_proven_and_so_needs_none_of_its_time()
    {
        var solved = (await RunAsync("solve ~/day.json --out ~/out --time 10h")).Expect(0);

        Assert.StartsWith("day.json: cost 60", solved.Output);
        Assert.EndsWith("1 proven; 1 task unassigned\n", solved.Output);
    }

    [Fact]
    public async Task Another_solvers_solution_gets_the_replays_cost()
    {
        Write("theirs.json", Theirs);

        var outcome = (await RunAsync("check ~/day.json ~/theirs.json")).Expect(0);

        Assert.Equal("theirs.json: legal, cost 20, 2 tasks unassigned\n", outcome.Output);
    }

    [Fact]
    public async Task Check_names_all_that_a_solution_violates()
    {
        Write("broken.json", Broken);

        var outcome = (await RunAsync("check ~/day.json ~/broken.json --explain")).Expect(1);

        Assert.Matches(@"2 +30 +40 +0 +0 +0 +0  job 8 \[0, 25\]  !delay\n", outcome.Output);
        Assert.Collection(
            outcome.Errors.TrimEnd().Split('\n'),
            line => Assert.StartsWith("broken.json: routes[0].steps[0]: vehicle 1, start: load: 6 is 2 more", line),
            line => Assert.StartsWith("broken.json: routes[0].steps[2]: vehicle 1, job 8: delay: it is 15 s", line),
            line => Assert.StartsWith("broken.json: unassigned: missing_task: job 9", line),
            line => Assert.Equal("broken.json: illegal, with 3 violations", line));
    }

    [Fact]
    public async Task Without_locations_render_draws_a_timeline_and_says_so()
    {
        Write("theirs.json", Theirs);

        var outcome = (await RunAsync("render ~/day.json ~/theirs.json --out ~/day.svg")).Expect(0);

        Assert.Contains("only a timeline", outcome.Output);
        Assert.Equal((0, 1), (Count("day.svg", "route"), Count("day.svg", "timeline")));
        Assert.Contains(@"vehicle 1 (<b>&\u0007)", XElement.Parse(Read("day.svg")).Value);
    }

    [Fact]
    public async Task A_generated_fleet_is_solved_and_drawn_with_its_routes_and_what_they_leave_out()
    {
        (await RunAsync("generate-fleet --out ~/town.json --tasks 80 --vehicles 2 --windows --breaks")).Expect(0);
        var solved = (await RunAsync("solve ~/town.json --out ~/out --effort 20 --json")).Expect(0);

        (await RunAsync("render ~/town.json ~/out/town.solution.json --out ~/town.svg")).Expect(0);

        var unassigned = Inputs(Json(solved))[0]["unassigned"]!.GetValue<int>();
        Assert.InRange(unassigned, 1, 79);
        Assert.Equal((2, unassigned), (Count("town.svg", "route"), Count("town.svg", "unassigned")));
    }

    [Theory]
    [InlineData("generate-fleet --out ~/day.txt", 2, "must name a .json file")]
    [InlineData("generate-fleet --out ~/big.json --tasks 2000 --traffic periods", 2, "use factors")]
    [InlineData("render ~/day.json ~/day.json --out ~/day.svg", 1, "this is a fleet, not its solution")]
    [InlineData("check ~/day.json ~/day.json", 1, "this is a fleet, not its solution")]
    public async Task A_mistake_is_named(string line, int status, string cause) =>
        Assert.Contains(cause, (await RunAsync(line)).Expect(status).Errors);

    [Fact]
    public async Task The_example_fleet_is_served_whole()
    {
        var outcome = await RunAsync($"solve {Repository.PathOf("examples/bakery.json")} --out ~/out --effort 100");

        Assert.Matches(@"^bakery.json: cost \d+\b.* \(15 tasks, 3 periods\)", outcome.Expect(0).Output);
        Assert.DoesNotContain("unassigned", outcome.Output);
    }

    private int Count(string picture, string className) =>
        XElement.Parse(Read(picture)).Descendants().Count(element => element.Attribute("class")?.Value == className);
}
