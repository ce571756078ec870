using System.Text.Json.Nodes;
using Solver.Core.Fleets;
using Solver.Core.Formats;
using Solver.Core.Routing;
using Solver.Core.Tests.Formats;
using static Solver.Core.Tests.Formats.FleetSeeds;

namespace Solver.Core.Tests.Fleets.Files;

public class FleetSolutionFileTests
{
    private static readonly Fleet Sample = Read(Full);

    private static readonly string Written = TextOf(Solution with { ComputingTimes = new(3, 40) });

    [Fact]
    public void The_summary_has_all_of_VROOMs_fields()
    {
        // The van costs 500 + 2880 for driving + 36 for 12 km + 129 for work + 2 for waiting, and the bike 7.
        const string Expected = """
            {"routes": 2, "unassigned": 1, "cost": 3554, "priority": 12, "delivery": [8, 4], "amount": [8, 4],
             "pickup": [3, 2], "waiting_time": 210, "setup": 120, "service": 1170, "duration": 2840, "violations": [],
             "objective": "cost", "dawn": 28800, "computing_times": {"loading": 3, "solving": 40, "routing": 0}}
            """;

        AssertSame(Expected, JsonNode.Parse(Written)!["summary"]);
    }

    [Fact]
    public void So_do_its_routes_and_their_steps()
    {
        var van = JsonNode.Parse(Written)!["routes"]![0]!.AsObject();

        AssertSame(
            """
            {"type": "job", "id": 7, "job": 7, "description": "Café 王", "location": [10.1, 50.1], "location_index": 1,
             "arrival": 29400, "load": [1, 0], "distance": 5000, "waiting_time": 0, "setup": 120, "service": 240,
             "duration": 600, "violations": []}
            """,
            van["steps"]![1]);
        AssertSame(
            """
            {"type": "break", "id": 5, "description": "Tea", "arrival": 29790, "load": [3, 2], "distance": 5000,
             "waiting_time": 210, "setup": 0, "service": 900, "duration": 600, "violations": []}
            """,
            van["steps"]![3]);
        van.Remove("steps");
        AssertSame(
            """
            {"vehicle": 1, "description": "Ann", "cost": 3547, "priority": 12, "delivery": [6, 3], "amount": [6, 3],
             "pickup": [3, 2], "distance": 12000, "waiting_time": 210, "setup": 120, "service": 1170, "duration": 1440,
             "violations": []}
            """,
            van);
    }

    [Fact]
    public void A_task_that_is_left_out_has_its_reason() => AssertSame(
        """[{"id": 9, "type": "job", "location_index": 2, "reason": "no vehicle has the skills for it"}]""",
        JsonNode.Parse(Written)!["unassigned"]);

    [Fact]
    public void An_open_start_has_its_first_tasks_place_only_in_the_file()
    {
        Assert.Equal(2, (int?)JsonNode.Parse(Written)!["routes"]![1]!["steps"]![0]!["location_index"]);
        Assert.Null(ReadSolution(Written, Sample).Routes[1].Steps[0].Place);
        Assert.False(Sample.IsOutdated(ReadSolution(Written, Sample)));
    }

    [Fact]
    public void Without_its_fleet_a_file_keeps_its_score_and_its_text()
    {
        var solution = Solution with { Objective = Objective.Return, CostOfChanges = 50 };

        var read = ReadSolution(TextOf(solution), fleet: null);

        Assert.Equal(solution.Score, read.Score);
        Assert.Equal(TextOf(solution), TextOf(read));
    }

    [Fact]
    public void Another_solvers_file_needs_only_its_decisions_and_gets_its_true_score()
    {
        var read = ReadSolution(Decisions.With("'vehicle': 1,", "'vehicle': 1, 'cost': 3546,"), Sample);

        Assert.Equal((3554, 12), (read.Cost, read.Priority));
        Assert.Null(Sample.FindFault(read));
        Assert.True(Sample.IsOutdated(read));
    }

    [Theory]
    [InlineData("'cost': 3547", "'cost': 3546", "routes[0]: vehicle 1: cost: it claims 3546, but the replay gives")]
    [InlineData("29400", "29401", "routes[0].steps[1]: vehicle 1, job 7: arrival: it claims 29401")]
    [InlineData("'type': 'break'", "'type': 'nap'", "routes[0].steps[3].type: must be start, job, pickup")]
    [InlineData("'routes': [", "'vehicles': [", "'routes' is missing; this is a fleet, not its solution")]
    public void An_untrue_file_is_refused(string old, string replacement, string reason) => Assert.StartsWith(
        reason, Assert.Throws<BadFileException>(() => ReadSolution(Written.With(old, replacement), Sample)).Reason);

    [Fact]
    public void The_reader_for_fleets_alone_gives_back_what_was_written()
    {
        using var file = new MemoryStream(SavedForms.Utf8(Written));

        var read = FleetSolutionReader.Read(file, "day.solution.json", Sample, TestContext.Current.CancellationToken);

        Assert.Equal(Solution.Score, read.Score);
        Assert.Equal(
            Solution.Routes.Select(route => route.Steps.Count), read.Routes.Select(route => route.Steps.Count));
    }

    private static string TextOf(FleetSolution solution) => SavedForms.Text(solution, FleetSolutionWriter.Write);

    private static void AssertSame(string expected, JsonNode? actual) =>
        Assert.Equal(JsonNode.Parse(expected)!.ToJsonString(), actual?.ToJsonString());
}
