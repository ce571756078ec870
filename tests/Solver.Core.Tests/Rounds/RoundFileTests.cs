using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Solver.Core.Formats;
using Solver.Core.Kinds;
using Solver.Core.Rounds;
using Solver.Core.Tests.Formats;
using Solver.Core.Tests.Kinds;

namespace Solver.Core.Tests.Rounds;

public class RoundFileTests
{
    // Never change them: a round's hash in the store is that of these bytes.
    private const string StoredRound =
        "ApoAAAABAAAAAAAAAAEAAAAAAAEAAAAAAIBwAAAAAAAAIP0AAAAAAAAAAgAAAAcAAAAAAAAAAQEAAAAALAEAAAAAAAABAAAAkH4AAAAA"
        + "AACgjAAAAAAAAAEGQmFrZXJ5CAAAAAAAAAABAgAAAAEK16NwPRpdQBSuR+F69ENAeAAAAAAAAAAAAAAAAAIAAACAcAAAAAAAAJB+AAAA"
        + "AAAAAAAAALgLAABgCQAAAAAAALgLAAAAAAAACAcAAAAAAABgCQAACAcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADcBQAAsAQA"
        + "AAAAAADcBQAAAAAAAIQDAAAAAAAAsAQAAIQDAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=";

    private const string StoredSolution =
        "AgEAAAAAAAAABAAAAACAcAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB4HkAAAAAAAAIAAAAAAAAAAECAAAAAQrX"
        + "o3A9Gl1AFK5H4Xr0Q0AAAAAAAAAAAAB4AAAAAAAAAAH4fwAAAAAAAAcAAAAAAAAAAQEAAAAAAQZCYWtlcnkAAAAAAAAAACwBAAAAAAAA"
        + "AgCHAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA";

    private static readonly RoundSolution Best = Solving.Solve(SampleRound.Read(), effort: 10).Solution;

    private static readonly string BestText = SavedForms.Text(Best, FileKinds.WriteSolution);

    [Fact]
    public void The_sample_is_solved_and_written_in_VROOMs_format()
    {
        var written = JsonNode.Parse(BestText)!;

        string Each(string key) =>
            string.Join(' ', written["routes"]![0]!["steps"]!.AsArray().Select(step => step![key]));
        Assert.Equal("start job job end", Each("type"));
        Assert.Equal(" 8 7 ", Each("id"));
        Assert.Equal("28800 31200 32760 34560", Each("arrival"));
        Assert.Equal("0 2400 3840 5340", Each("duration"));
        Assert.Equal("  Bakery ", Each("description"));
        Assert.Equal(
            """{"routes":1,"unassigned":0,"cost":5760,"priority":0,"waiting_time":0,"setup":0,"service":420,"""
            + "\"duration\":5340,\"violations\":[]}",
            written["summary"]!.ToJsonString());
        Assert.Equal(Best.Steps, ReadSolution(BestText).Steps);
    }

    [Theory]
    [InlineData("CRLF")]
    [InlineData("tabs")]
    [InlineData("UTF-8 mark")]
    [InlineData("UTF-16 from PowerShell")]
    [InlineData("UTF-16 big-endian")]
    [InlineData("UTF-16 without a mark")]
    [InlineData("gzip")]
    [InlineData("gzip of UTF-16")]
    public async Task It_reads_alike_however_it_is_saved(string form)
    {
        using var bytes = new TrickleStream(SavedForms.All[form](SampleRound.Text), bytesPerRead: 7);

        var round = await RoundReader.ReadAsync(bytes, "day.json", null, TestContext.Current.CancellationToken);

        Assert.Equal(SampleRound.Read().Hash, round.Hash);
    }

    [Theory]
    [InlineData("'service': 300", "'service': 299.5")]
    [InlineData("[0, 3000, 2400]", "[null, 3e3, 2400.4, /* rounded */]")]
    [InlineData("'id': 7,", "'id': 7.0, 'priority': 0, 'skills': [], 'setup': 0, 'note': {}, 'x': 5, 'pickup': null,")]
    [InlineData("'id': 1,", "'id': 1, 'capacity': [0], 'skills': [3], 'breaks': [],")]
    [InlineData("'id': 1,", "'id': 1, 'speed_factor': 1, 'max_tasks': 2,")]
    [InlineData("'periods':", "'durations': [[1]], 'distances': [[1]], 'periods':")]
    [InlineData("'jobs':", "'shipments': [], 'options': {'g': false}, 'jobs':")]
    public void What_changes_no_answer_is_passed_over(string old, string replacement) =>
        Assert.Equal(SampleRound.Read().Hash, SampleRound.Read(SampleRound.With(old, replacement)).Hash);

    [Theory]
    [InlineData("'matrices': {'car': {'durations': [[0, 7], [5, 0]]}}")]
    [InlineData("'matrix': [[0, 7], [5, 0]]")]
    public void One_plain_matrix_holds_for_ever(string times)
    {
        var text = "{'vehicles': [{'id': 1, 'end_index': 0, 'time_window': [4102444800, 4102444900]}],"
            + $"'jobs': [{{'id': 18446744073709551615, 'location_index': 1}}], {times}}}";

        var steps = Solving.Solve(SampleRound.Read(text.Replace('\'', '"')), effort: 1).Solution.Steps;

        Assert.Equal((ulong.MaxValue, 1, 4102444805), (steps[1].JobId, steps[0].Place?.Index, steps[2].Arrival));
    }

    [Theory]
    [InlineData("[1500, 0, 900]", "[1500, 0]", "9: matrices.car.periods[1].durations[1]: has 2 entries")]
    [InlineData(", [1200, 900, 0]]", "]", "9: matrices.car.periods[1].durations: has 2 rows of 3")]
    [InlineData("[[0, 1500, 1200], [1500, 0, 900], [1200, 900, 0]]", "[[0]]", "periods[1].durations: is 1×1")]
    [InlineData("0, 900]", "0, -9]", "durations[1][2]: must be seconds from 0, or null for no way, but is -9")]
    [InlineData("0, 900]", "0, null]", "periods[1].durations[1][2]: a leg that is null in one period")]
    [InlineData("0, 1800]", "0, null]", "periods[1].durations[1][2]: a leg that is null in one period")]
    [InlineData("0, 900]", "0, 1800000]", "durations[1][2]: is 1800000, but must be 0 to 1728000; are these milli")]
    [InlineData("'location_index': 2", "'location_index': 3", "5: jobs[1].location_index: is 3, outside the 3×3")]
    [InlineData("'end_index': 0", "'end_index': -1", "2: vehicles[0].end_index: must be a whole number from 0")]
    [InlineData("'location_index': 2, ", "", "5: jobs[1]: 'location_index' is missing; give travel times")]
    [InlineData("'id': 8", "'id': 7", "5: jobs[1].id: 7 is also the id of jobs[0]")]
    [InlineData("'id': 8", "'id': 8, 'id': 9", "5: jobs[1].id: is given twice")]
    [InlineData("[32400, 36000]", "[36000, 32400]", "4: jobs[0].time_windows[0]: ends at 32400, before it starts")]
    [InlineData("[[32400, 36000]]", "[32400, 36000]", "jobs[0].time_windows[0]: must be [start, end], but is 32400")]
    [InlineData("'from': 32400", "'from': 28800", "9: matrices.car.periods[1].from: is 28800, but periods must ascend")]
    [InlineData("[28800, 64800]", "[1766476800000, 1766512800000]", "time_window: 1766476800000 is after the year")]
    [InlineData("[32400, 36000]", "[32400000, 36000000]", "32400000 is long after the shift; are these milliseconds?")]
    [InlineData("'service': 300", "'service': 300000", "jobs[0].service: 300000 is longer than the whole shift")]
    [InlineData("'service': 300", "'service': '300'", "jobs[0].service: must be a number, but is \"300\"")]
    [InlineData("'time_windows'", "'timeWindow'", "timeWindow: there is no such key here; is 'time_windows' meant?")]
    [InlineData("'id': 1,", "'id': 1, 'profile': 'bike',", "7: matrices: 'bike' is missing")]
    [InlineData("'vehicles': [", "'vehicles': [{'id': 2}, ", "vehicles: there are 2, but a round has one")]
    [InlineData("'jobs':", "'shipments': [{}], 'jobs':", "3: shipments: Solver does not honour")]
    [InlineData("'id': 1,", "'id': 1, 'breaks': [{}],", "vehicles[0].breaks: Solver does not honour")]
    [InlineData("'id': 1,", "'id': 1, 'speed_factor': 2,", "vehicles[0].speed_factor: Solver does not honour")]
    [InlineData("'id': 1,", "'id': 1, 'max_tasks': 1,", "vehicles[0].max_tasks: Solver does not honour")]
    [InlineData("'id': 1,", "'id': 1, 'max_travel_time': 99,", "vehicles[0].max_travel_time: Solver does not honour")]
    [InlineData("'id': 1,", "'id': 1, 'costs': {'per_km': 5},", "vehicles[0].costs.per_km: Solver does not honour")]
    [InlineData("'id': 8", "'skills': [0], 'id': 8", "jobs[1].skills: Solver does not honour")]
    [InlineData("'id': 8", "'priority': 5, 'id': 8", "jobs[1].priority: Solver does not honour")]
    [InlineData("'id': 8", "'setup': 5, 'id': 8", "jobs[1].setup: Solver does not honour")]
    [InlineData("'periods':", "'costs': [[0]], 'periods':", "matrices.car.costs: Solver does not honour")]
    [InlineData("'Bakery'},", "'Bakery'}", "5: this is not valid JSON, at byte 5 of the line")]
    [InlineData("'Bakery'", "'\\ud800'", "jobs[0].description: is not valid UTF-8 text")]
    public void Bad_input_gets_its_line_its_path_and_the_cause(string old, string replacement, string message) =>
        Assert.Contains(message, Refusal(SampleRound.With(old, replacement)));

    [Fact]
    public void A_capacity_is_refused_only_if_it_could_bind()
    {
        static string Loaded(int capacity) => SampleRound.With("'id': 1,", $"'id': 1, 'capacity': [9, {capacity}],")
            .Replace("\"id\": 7", "\"delivery\": [1, 3], \"id\": 7")
                .Replace("\"id\": 8", "\"pickup\": [1, 4], \"id\": 8");

        Assert.Equal(2, SampleRound.Read(Loaded(7)).Jobs.Count);
        Assert.Contains("capacity[1]: Solver does not honour a capacity that binds", Refusal(Loaded(6)));
    }

    [Fact]
    public void Files_beyond_the_limits_or_of_another_kind_are_refused()
    {
        static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

        Assert.Contains("depth of 32", Refusal("{\"a\":" + Repeat("[", 100_000)));
        Assert.Contains("limit of 1000000 values", Refusal("{\"a\":[" + Repeat("0,", 1_000_000)));
        Assert.Contains(
            "252, but a round has 1 to 250", Refusal(SampleRound.With("'jobs': [", "'jobs': [" + Repeat("{},", 250))));
        Assert.Contains(
            "periods: there are 302", Refusal(SampleRound.With("'periods': [", "'periods': [" + Repeat("{},", 300))));
        Assert.Contains("5000 places", Refusal(SampleRound.With("[[0, 3000,", "[[" + Repeat("0,", 5000))));
        Assert.Contains("seems cut off", Refusal(SampleRound.Text[..200]));
        Assert.Contains("the file is empty", Refusal(" \n"));
        Assert.Contains("must hold a JSON object", Refusal("[]"));
        Assert.Contains("this is a solution, not a problem", Refusal(BestText));
    }

    [Fact]
    public void No_damage_to_a_file_gives_any_other_exception() => RandomCities.ForAll(1000, random =>
    {
        var isRound = random.Next(3) > 0;
        var words = Regex.Split(isRound ? SampleRound.Text : BestText, @"([,:\[\]{}])");
        string[] others = ["null", "-1", "1e999", "0", "[]", "{}", "\"x\"", "true", "9223372036854775807", "", "[[]]"];
        words[random.Next(words.Length)] = random.GetItems(random.Next(3) > 0 ? others : words, 1)[0];

        var error = Record.Exception(
            () => isRound ? Solving.Solve(SampleRound.Read(string.Concat(words)), 1)
                : ReadSolution(string.Concat(words)));

        Assert.True(error is null or BadFileException, $"{error}");
    });

    [Theory]
    [InlineData("34560", "34559", "steps[3].arrival: claims 34559, but the replay gives 34560")]
    [InlineData("\"service\": 120", "\"service\": 12", "steps[1].service: claims 12, but the replay gives 120")]
    [InlineData("\"id\": 7", "\"id\": 8", "steps[2].id: job 8 comes twice")]
    [InlineData("\"id\": 7", "\"id\": 9", "steps[2].id: there is no job 9")]
    [InlineData("\"end\"", "\"start\"", "steps: must be a start, then one or more jobs")]
    public void An_untrue_solution_fails_its_replay(string old, string replacement, string message) => Assert.Contains(
        $"routes[0].{message}",
        Assert.Throws<BadFileException>(() => ReadSolution(BestText.Replace(old, replacement))).Message);

    [Theory]
    [InlineData("36000]]", "32759]]", "routes[0].steps[2]: job 7 is reached at 32760, but closes at 32759")]
    [InlineData("64800", "34559", "routes[0].steps[3]: the courier is back at 34560, but must be by 34559")]
    [InlineData("'jobs': [", "'jobs': [{'id': 5, 'location_index': 0},",
        "unassigned: job 5 is neither served nor listed here")]
    public void So_does_an_illegal_one(string old, string replacement, string fault) =>
        Assert.Equal(fault, SampleRound.Read(SampleRound.With(old, replacement)).FindFault(Best));

    [Fact]
    public void The_stored_forms_never_change_and_damage_to_them_is_noticed()
    {
        var round = Convert.FromBase64String(StoredRound);
        var solution = Convert.FromBase64String(StoredSolution);

        Assert.Equal(round, SampleRound.Read().Pack());
        var withoutLatestDeparture = new RoundSolution(Best.VehicleId, Best.Steps, Best.Unassigned);
        Assert.Equal(solution, ProblemKinds.UnpackProblem(round).Check(withoutLatestDeparture).Pack());
        Assert.Equal(Best.Steps, ((RoundSolution)ProblemKinds.UnpackSolution(5760, solution)).Steps);
        Assert.All(
            StoredFormsTests.Damaged(round).Append([.. round[..^4], 1, 0, 0, 0]),
            bytes => Assert.Throws<InvalidDataException>(() => ProblemKinds.UnpackProblem(bytes)));
        Assert.All(
            StoredFormsTests.Damaged(solution),
            bytes => Assert.Throws<InvalidDataException>(() => ProblemKinds.UnpackSolution(1, bytes)));
    }

    [Theory]
    [InlineData("day/Monday.JSON.gz", "Monday.solution.json")]
    [InlineData("input_1.json", "input_1.solution.json")]
    [InlineData("monday.json.txt", "monday.solution.json")]
    public void A_solution_is_named_after_its_round(string input, string output) =>
        Assert.Equal(output, OutputNames.For(input));

    private static string Refusal(string text) => Assert.Throws<BadFileException>(() => SampleRound.Read(text)).Message;

    private static RoundSolution ReadSolution(string text) =>
        RoundSolutionReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), "out.json", SampleRound.Read());
}
