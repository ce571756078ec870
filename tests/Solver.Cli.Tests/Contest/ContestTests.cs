using Solver.Core.Tests.Formats;

namespace Solver.Cli.Tests.Contest;

public sealed class ContestTests : CommandTest
{
    private static readonly string[] Teams = ["blue", "green", "red"];

    [Fact]
    public async Task A_whole_round_gives_the_sums_worked_out_here()
    {
        foreach (var team in Teams)
        {
            (await RunAsync($"generate --team {team} --out ~/handin --size 8x8 --customers 24")).Expect(0);
        }

        Write("handin/green+input_4.txt", BadInputs.All["red time of 1003"].Bytes);
        var merge = (await RunAsync("merge ~/handin --out ~/input")).Expect(1);
        Assert.Contains("green+input_4.txt:7: the red time R is 1003", merge.Errors);
        Assert.Contains("input_10.txt <- handin/blue+input_10.txt\n", merge.Output);
        Assert.Contains("input_14.txt <- handin/green+input_5.txt\n", merge.Output);
        Assert.Equal(Read("handin/red+input_10.txt"), Read("input/input_29.txt"));

        foreach (var (team, effort) in Teams.Zip([1, 5, 25]))
        {
            (await RunAsync($"solve ~/input --out ~/{team} --effort {effort} --threads 1")).Expect(0);
        }

        var times = Enumerable.Range(1, 29)
            .Select(input => Array.ConvertAll(Teams, team => TimeIn($"{team}/output_{input}.txt")))
            .ToArray();
        File.Delete(PathOf("red/output_3.txt"));
        Write("green/output_7.txt", "1" + Read("green/output_7.txt").TrimStart("0123456789".ToCharArray()));
        times[3 - 1][2] = times[7 - 1][1] = long.MaxValue;

        var rank = (await RunAsync("rank ~/input ~/blue ~/green ~/red --json")).Expect(1);

        var sums = Teams.Select((_, team) => times.Sum(row => Array.IndexOf([.. row.Order()], row[team]) + 1));
        var ranked = Json(rank)["teams"]!.AsArray().OrderBy(team => (string?)team!["name"]);
        Assert.Equal(sums, ranked.Select(team => (int)team!["sum"]!));
        Assert.Equal("missing", (string?)Inputs(Json(rank))[2]["results"]![2]!["status"]);
        Assert.Contains("green/output_7.txt:1: the tour claims 1 s but takes", rank.Errors);
    }

    [Fact]
    public async Task Generating_is_reproducible_and_differs_by_team_and_seed()
    {
        foreach (var line in new[] { "a --out ~/1", "a --out ~/2 --seed 0", "a --out ~/3 --seed 1", "b --out ~/4" })
        {
            (await RunAsync($"generate --team {line}")).Expect(0);
        }

        Assert.Equal(Enumerable.Range(1, 10).Select(number => $"a+input_{number}.txt"), NamesIn("1"));
        Assert.All(NamesIn("1"), name => Assert.Equal(Read($"1/{name}"), Read($"2/{name}")));
        Assert.Distinct([Read("1/a+input_1.txt"), Read("3/a+input_1.txt"), Read("4/b+input_1.txt")]);
        (await RunAsync("validate --strict ~/1")).Expect(0);
    }

    /// <summary>This also holds the generator to the same bytes in every release.</summary>
    [Theory]
    [InlineData(2, "--size 12 --customers 10 --lights slow --layout scatter")]
    [InlineData(3, "--size 21 --customers 12 --lights maze --layout scatter")]
    [InlineData(4, "--size 40x60 --customers 30 --lights town --layout clusters")]
    [InlineData(5, "--size 30 --customers 60 --lights uniform --layout scatter")]
    public async Task The_examples_come_from_the_generator(int number, string options)
    {
        (await RunAsync($"generate --team example --out ~/ --count 1 --seed {number} {options}")).Expect(0);

        Assert.Equal(Read(Repository.PathOf($"examples/input_{number}.txt")), Read("example+input_1.txt"));
    }

    [Fact]
    public async Task A_merge_is_strict_and_replaces_an_earlier_one_only_when_forced()
    {
        Write("a/1.txt", SampleInput);
        Write("a/2.txt", SampleInput);
        Write("b/1.txt", SavedForms.All["commas"](SampleInput));
        Write("b/2.zip", Zips.Of([("x/city.txt", BadInputs.Legal)]));
        Write("input/notes.txt", "mine");
        (await RunAsync("merge ~/a --out ~/input")).Expect(0);

        Assert.Contains("already holds 2 inputs", (await RunAsync("merge ~/b --out ~/input")).Expect(2).Errors);
        Assert.Contains("would replace it", (await RunAsync("merge ~/input --out ~/input --force")).Expect(2).Errors);
        var report = Json((await RunAsync("merge ~/b --out ~/input --force --json")).Expect(1));

        Assert.Equal(["input_1.txt", "notes.txt"], NamesIn("input"));
        Assert.Equal(BadInputs.Legal, Read("input/input_1.txt"));
        Assert.Equal("b/2.zip/x/city.txt", (string?)Inputs(report)[0]["source"]);
        Assert.Contains("strict reading", (string?)report["dropped"]![0]!["error"]);
    }

    [Fact]
    public async Task The_table_and_the_CSV_show_shared_and_last_ranks_and_keep_names_as_text()
    {
        Write("input/input_1.txt", SampleInput);
        Write("input/input_2.txt", SampleInput);
        Write("input/input_3.txt", "broken");
        Write("=1+1/output_1.txt", SampleOutput);
        Write("=1+1/output_2.txt", SampleOutput.Replace("387", "467") + "2 2\n2 3\n");
        Write("[b],c.zip", Zips.Of([("team/output_1.txt", SampleOutput), ("team/output_2.txt", SampleOutput)]));
        Write("idle/output_1.txt", "387\n2 3\n");
        const string Rank = "rank ~/input ~/=1+1 ~/[b],c.zip ~/idle/";

        var table = (await RunAsync(Rank)).Expect(1);
        var csv = (await RunAsync($"{Rank} --csv")).Expect(1);

        Assert.Contains("│ input_1.txt  │ 387 (1) │ 387 (1) │ illegal (3) │", table.Output);
        Assert.Contains("│ input_2.txt  │ 467 (2) │ 387 (1) │ missing (3) │", table.Output);
        Assert.EndsWith("1. [b],c: 2\n2. =1+1: 3\n3. idle: 6\n", table.Output);
        Assert.Contains("(not ranked)", table.Errors);
        Assert.Equal(
            """
            input,"'=1+1 time","'=1+1 rank","[b],c time","[b],c rank",idle time,idle rank
            input_1.txt,387,1,387,1,,3
            input_2.txt,467,2,387,1,,3
            sum,,3,,2,,6

            """,
            csv.Output);
    }

    [Theory]
    [InlineData("winner.rar", "winner.rar", "RAR")]
    [InlineData("winner.TAR.GZ", "winner.TAR.GZ", "tar")]
    [InlineData("winner/outputs.7z", "winner", "7z")]
    public async Task A_team_is_not_ranked_last_for_an_archive_that_is_not_read(string file, string team, string kind)
    {
        Write("input/input_1.txt", SampleInput);
        Write("other/output_1.txt", SampleOutput);
        Write(file, "packed");

        var ranked = (await RunAsync($"rank ~/input ~/{team} ~/other")).Expect(1);
        var validated = (await RunAsync($"validate ~/{file}")).Expect(1);

        Assert.Equal($"{file}: this is a {kind} archive; unpack it first, or use .zip\n", ranked.Errors);
        Assert.Empty(ranked.Output);
        Assert.Contains($"this is a {kind} archive", validated.Output + validated.Errors);
    }
}
