using System.Text;
using System.Text.RegularExpressions;
using Solver.Core.Formats;
using Solver.Core.Rounds;
using Solver.Core.Tests.Rounds;

namespace Solver.Cli.Tests.Solving;

public sealed class RoundDrivingTests : CommandTest
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_earlier_file_of_the_same_time_is_replaced_by_less_driving(bool statesWaits)
    {
        var earlier = TextOf(TiedRound.Zigzag);
        Write("day.json", TiedRound.Text);
        Write("out/day.solution.json", statesWaits ? earlier : Regex.Replace(earlier, @"""waiting_time"": \d+,", ""));

        var day = Inputs(Json((await RunAsync("solve ~/day.json --out ~/out --json")).Expect(0))).Single();
        var check = (await RunAsync("check ~/day.json ~/out --explain")).Expect(0);

        Assert.Equal("5360 600 true", $"{day["bestTime"]} {day["bestDriving"]} {day["proven"]}");
        Assert.DoesNotMatch(@"(?s)job 2.*job 1.*job 3", check.Output);
    }

    [Fact]
    public async Task Explain_works_out_the_latest_departure_and_the_reasons_for_a_file_that_lacks_them()
    {
        Write("day.json", TiedRound.Text);
        Write("day.solution.json", TextOf(TiedRound.Serving(2, 3)));

        var check = (await RunAsync("check ~/day.json ~/day.solution.json --explain")).Expect(0);

        Assert.Contains("latest departure: 4640 (01:17:20); leaving up to 4640 s later gives the same", check.Output);
        Assert.Contains("unassigned: job 1: it would still fit, but the search was stopped first", check.Output);
    }

    [Fact]
    public async Task An_optimal_earlier_file_keeps_its_route_and_gets_what_it_lacks()
    {
        Write("day.json", TiedRound.Text.Replace("[[5000, 6000]]", "[[0, 10]]", StringComparison.Ordinal));
        var path = Write("out/day.solution.json", TextOf(TiedRound.Serving(2, 1)));

        (await RunAsync("solve ~/day.json --out ~/out")).Expect(0);

        var text = await File.ReadAllTextAsync(path, TestContext.Current.CancellationToken);
        Assert.Matches(@"(?s)closed before it can be reached.*""latest_departure"": 0.*""job"": 2.*""job"": 1", text);
    }

    private static string TextOf(RoundSolution solution)
    {
        using var file = new MemoryStream();
        RoundSolutionWriter.Write(file, solution);
        return Encoding.UTF8.GetString(file.ToArray());
    }
}
