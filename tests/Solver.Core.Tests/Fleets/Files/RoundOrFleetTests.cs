using Solver.Core.Fleets;
using Solver.Core.Formats;
using Solver.Core.Problems;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using Solver.Core.Routing.Json;
using Solver.Core.Tests.Formats;
using Solver.Core.Tests.Rounds;

namespace Solver.Core.Tests.Fleets.Files;

/// <summary>Both kinds are VROOM's JSON, so the content tells them apart.</summary>
public class RoundOrFleetTests
{
    private const string Plain = """
        {"vehicles": [{"id": 1, "start_index": 0, "capacity": [5], "time_window": [0, 1000]}],
         "jobs": [{"id": 7, "location_index": 1, "delivery": [2]}],
         "matrices": {"car": {"durations": [[0, 60], [60, 0]]}}}
        """;

    [Theory]
    [InlineData("'jobs':", "'objective': 'return', 'change_cost': 5, 'shipments': [], 'jobs':")]
    [InlineData("'jobs':", "'objective': {'of': 'our own'}, 'jobs':")]
    [InlineData("'id': 1,", "'id': 1, 'profile': '',")]
    [InlineData("'id': 1,", "'id': 1, 'max_duration': 1000, 'max_tasks': 1, 'steps': [],")]
    [InlineData("'id': 1,", "'id': 1, 'max_duration': '8h', 'maxDuration': 5,")]
    [InlineData("'id': 1,", "'id': 1, 'costs': {'fixed': 9, 'per_hour': 1, 'per_wait_hour': 0},")]
    [InlineData("'durations':", "'traffic': 'heavy', 'durations':")]
    [InlineData("'durations':", "'traffic': [{'from': 0, 'speed_factor': 1}], 'durations':")]
    public void A_round_stays_one_while_no_key_of_fleets_binds(string old, string replacement) =>
        Assert.Equal(Assert.IsType<Round>(Read(Plain)).Hash, Read(Plain.With(old, replacement)).Hash);

    [Theory]
    [InlineData("'jobs':", "'objective': 'cost', 'jobs':", Objective.Cost)]
    [InlineData("'vehicles': [", "'vehicles': [{'id': 2, 'capacity': [1]}, ", Objective.Cost)]
    [InlineData("'id': 1,", "'id': 1, 'max_duration': 999,", Objective.Return)]
    [InlineData("'id': 1,", "'id': 1, 'costs': {'per_wait_hour': 1},", Objective.Return)]
    [InlineData("'id': 1,", "'id': 1, 'breaks': [{'id': 1}],", Objective.Return)]
    [InlineData("'id': 1,", "'id': 1, 'speed_factor': 2,", Objective.Return)]
    [InlineData("'id': 7,", "'id': 7, 'priority': 1,", Objective.Return)]
    [InlineData("[5]", "[1]", Objective.Return)]
    [InlineData("'durations':", "'costs': [[0, 1], [1, 0]], 'durations':", Objective.Return)]
    [InlineData("'durations':", "'traffic': [{'from': 0, 'speed_factor': 0.5}], 'durations':", Objective.Return)]
    public void Whatever_a_round_does_not_honour_makes_a_fleet(string old, string replacement, Objective objective) =>
        Assert.Equal(objective, Assert.IsType<Fleet>(Read(Plain.With(old, replacement))).Objective);

    [Theory]
    [InlineData(RoundLimits.MostJobs, Round.KindName)]
    [InlineData(RoundLimits.MostJobs + 1, Fleet.KindName)]
    public async Task So_do_more_jobs_than_a_round_has(int jobs, string kind)
    {
        var added = Enumerable.Range(100, jobs - 1).Select(id => $"{{'id': {id}, 'location_index': 1}},");
        using var bytes = StreamOf(Plain.With("'jobs': [", $"'jobs': [{string.Concat(added)}"));

        var problem = await FileKinds.ReadProblemAsync(bytes, "day.json", null, TestContext.Current.CancellationToken);

        Assert.Equal((kind, jobs), (problem.Kind.Name, problem.Size.Customers));
    }

    [Fact]
    public void A_solution_tells_its_kind_without_its_problem()
    {
        var ofRound = Solving.Solve(SampleRound.Read(), effort: 1).Solution;
        var ofOneVehicle = FleetSeeds.Solution with { Routes = [FleetSeeds.Solution.Routes[1]] };

        Assert.IsType<RoundSolution>(ReadSolution(SavedForms.Text(ofRound, FileKinds.WriteSolution)));
        Assert.IsType<FleetSolution>(ReadSolution(SavedForms.Text(ofOneVehicle, FileKinds.WriteSolution)));
        Assert.IsType<FleetSolution>(ReadSolution(FleetSeeds.Decisions));
    }

    [Theory]
    [InlineData("", Objective.Cost, null, false)]
    [InlineData("'objective': 'return', 'options': {'g': false, 'l': null},", Objective.Return, null, false)]
    [InlineData("'options': {'g': true, 'l': 2.5},", Objective.Cost, 2.5, true)]
    [InlineData("'options': {'g': 'true', 'l': '3'},", Objective.Cost, 3.0, true)]
    public void A_request_is_a_fleet_with_options(string keys, Objective objective, double? seconds, bool geometry)
    {
        var request = ReadRequest(Plain.With("{", "{" + keys));

        Assert.Equal(
            (objective, seconds, geometry),
            (request.Fleet.Objective, request.TimeLimit?.TotalSeconds, request.WantsGeometry));
    }

    [Fact]
    public void Its_time_limit_is_positive() => Assert.Equal(
        "options.l: must be seconds above 0, but is 0",
        Assert.Throws<BadFileException>(() => ReadRequest(Plain.With("{", "{'options': {'l': 0},"))).Reason);

    private static MemoryStream StreamOf(string text) => new(SavedForms.Utf8(text));

    private static Problem Read(string text) => FileKinds.ReadProblem(StreamOf(text), "day.json");

    private static FleetRequest ReadRequest(string text) =>
        FleetReader.RequestOf(VroomInput.Read(StreamOf(text), "request.json"));

    private static ISolution ReadSolution(string text) => FileKinds.ReadSolution(StreamOf(text), "day.solution.json");
}
