using Solver.Core.Tests.Formats;
using Solver.Core.Tests.Rounds;

namespace Solver.Cli.Tests.Solving;

public sealed class DeliveryRoundTests : CommandTest
{
    private static readonly string Closed = SampleRound.With("[[32400, 36000]]", "[[28800, 29000]]");

    [Fact]
    public async Task A_folder_of_both_kinds_is_validated_solved_and_checked()
    {
        Write("in/input_1.txt", SampleInput);
        Write("in/monday.json", SampleRound.Text);
        Write("in/more.zip", Zips.Of([("tuesday.json", Closed)]));

        var validate = (await RunAsync("validate ~/in")).Expect(0);
        var solve = (await RunAsync("solve ~/in --out ~/out")).Expect(0);
        var check = (await RunAsync("check ~/in ~/out")).Expect(0);

        Assert.Contains("in/monday.json: legal (2 jobs, 2 periods)", validate.Output);
        Assert.Contains("monday.json: 5760 s, proven (2 jobs, 2 periods)", solve.Output);
        Assert.Contains("tuesday.json: 4260 s, 1 job unassigned, proven", solve.Output);
        Assert.EndsWith("3 inputs: 3 with a tour, 3 proven; 1 job unassigned\n", solve.Output);
        Assert.Equal(["monday.solution.json", "output_1.txt", "tuesday.solution.json"], NamesIn("out"));
        Assert.Contains("out/tuesday.solution.json: legal, 4260 s, 1 job unassigned", check.Output);
    }

    [Fact]
    public async Task Serving_more_jobs_replaces_a_faster_file_even_beside_its_input()
    {
        Write("in/day.json", Closed);
        (await RunAsync("solve ~/in --out ~/in")).Expect(0);
        Write("in/day.json", SampleRound.Text);

        var before = (await RunAsync("check ~/in ~/in")).Expect(0);
        var day = Inputs(Json((await RunAsync("solve ~/in --out ~/in --json")).Expect(0))).Single();

        Assert.Contains("legal, 4260 s, 1 job unassigned", before.Output);
        Assert.Equal("5760 5760 0 2", $"{day["firstTime"]} {day["bestTime"]} {day["unassigned"]} {day["periods"]}");
        Assert.Contains("legal, 5760 s\n", (await RunAsync("check ~/in ~/in")).Expect(0).Output);
    }

    [Fact]
    public async Task Explain_follows_a_route_up_to_its_first_illegal_step()
    {
        Write("day.json", SampleRound.Text);
        Write("late.json", SampleRound.With("36000", "32759"));
        (await RunAsync("solve ~/day.json --out ~/out")).Expect(0);

        var legal = (await RunAsync("check ~/day.json ~/out/day.solution.json --explain")).Expect(0);
        var late = (await RunAsync("check ~/late.json ~/out/day.solution.json --explain")).Expect(1);

        Assert.Matches(@"2 +1440 +32760 +0 +300 +33060 +job 7 \(Bakery\) \[32400, 36000\]\n", legal.Output);
        Assert.EndsWith("job 8\n", late.Output);
        Assert.Contains("routes[0].steps[2]: job 7 is reached at 32760, but closes at 32759", late.Errors);
    }

    [Theory]
    [InlineData("day.txt", "validate ~/day.txt", "the name of a delivery round must end in .json")]
    [InlineData("day.json", "merge ~/day.json --out ~/merged", "only the contest's files are taken here")]
    public async Task A_round_where_a_city_belongs_is_called_what_it_is(string name, string line, string hint)
    {
        Write(name, SampleRound.Text);

        Assert.Contains(hint, (await RunAsync(line)).Expect(1).Errors);
    }

    [Fact]
    public async Task A_round_is_drawn_as_a_fleet_of_one()
    {
        Write("day.json", SampleRound.Text);
        (await RunAsync("solve ~/day.json --out ~/out")).Expect(0);

        var outcome = await RunAsync("render ~/day.json ~/out/day.solution.json --out ~/a.svg");

        Assert.StartsWith("a.svg: 1 route, ", outcome.Expect(0).Output);
        Assert.Contains("job 7 (Bakery)", Read("a.svg"));
    }

    [Fact]
    public async Task The_example_round_is_served_whole_and_proven()
    {
        var outcome = await RunAsync($"solve {Repository.PathOf("examples/morning.json")} --out ~/out");

        Assert.Matches(@"^morning.json: \d+ s, proven \(12 jobs, 4 periods\)", outcome.Expect(0).Output);
    }
}
