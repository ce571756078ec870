using System.Text.Json.Nodes;
using Solver.Cli.Solving;
using Solver.Core.Contest;
using Solver.Core.Formats;
using Solver.Core.Passes;
using Solver.Core.Tests.Formats;

namespace Solver.Cli.Tests.Solving;

/// <summary>What <c>solve</c> keeps from run to run, and when it stops of its own accord.</summary>
public sealed class CarryingOnTests : CommandTest
{
    public CarryingOnTests() => Write(
        "input_1.txt", SavedForms.Text(CityGenerator.Generate(new CityRecipe(12, 12, 16), seed: 1), CityWriter.Write));

    [Fact]
    public async Task A_proof_is_not_done_again_unless_the_run_is_fresh_or_on_effort()
    {
        var first = await SolveAsync("-o ~/out");

        Assert.Equal(0, WorkOf(await SolveAsync("-o ~/out")));
        Assert.InRange(WorkOf(await SolveAsync("-o ~/elsewhere")), 1, WorkOf(first) / 10);
        Assert.True(WorkOf(await SolveAsync("-o ~/out --fresh")) > WorkOf(first) / 10);
        Assert.True(WorkOf(await SolveAsync("-o ~/out --effort 100000")) > WorkOf(first) / 10);
        Assert.Equal(TimeIn("out/output_1.txt"), TimeIn("elsewhere/output_1.txt"));
        Assert.Equal(["output_1.txt"], NamesIn("out"));
    }

    [Fact]
    public async Task A_cache_that_is_damaged_in_any_place_or_is_of_another_city_costs_only_time()
    {
        var best = (long)(await SolveAsync("-o ~/out"))["bestTime"]!;
        var state = Directory.GetFiles(PathOf("cache")).Single();
        var whole = File.ReadAllBytes(state);
        Write("other.txt", SavedForms.Text(CityGenerator.Generate(new CityRecipe(3, 9, 16), 2), CityWriter.Write));
        (await RunAsync("solve ~/other.txt -o ~/other --cache ~/others")).Expect(0);
        var cache = new LearntCache(PathOf("cache"), isFresh: false, Assert.Fail);

        for (var place = 0; place < whole.Length; place += 7)
        {
            byte[][] damaged = [whole[..place], [.. whole[..place], (byte)~whole[place], .. whole[(place + 1)..]]];
            foreach (var bytes in damaged)
            {
                File.WriteAllBytes(state, bytes);
                Assert.Equal(best, cache.Find(Path.GetFileNameWithoutExtension(state))?.LowerBound ?? best);
            }
        }

        File.Copy(Directory.GetFiles(PathOf("others")).Single(), state, overwrite: true);
        Assert.Equal(best, (long)(await SolveAsync("-o ~/again"))["bestTime"]!);
    }

    [Fact]
    public async Task A_cache_that_cannot_be_written_is_told_of_once()
    {
        Write("file", "");
        var outcome = (await RunAsync("solve ~/input_1.txt -o ~/out --cache ~/file/cache")).Expect(0);
        Assert.Single(outcome.Errors.Split('\n'), line => line.Contains("what is learnt cannot be kept"));
    }

    [Fact]
    public async Task The_cache_is_in_the_users_folder_for_caches()
    {
        var environment = new Dictionary<string, string?> { ["XDG_CACHE_HOME"] = PathOf("caches") };
        string[] command = ["solve", PathOf("input_1.txt"), "-o", PathOf("out")];

        (await ChildProcess.RunAsync(SolverExecutable.Path, command, environment)).Expect(0);

        Assert.Matches("^[0-9a-f]{64}.learnt$", Assert.Single(NamesIn("caches/solver")));
    }

    [Fact]
    public void The_states_unused_for_longest_go_beyond_the_limit_and_other_files_stay()
    {
        var cache = new LearntCache(PathOf("cache"), false, Assert.Fail, 2 * LearntState.Empty.ToBytes().Length);
        File.SetLastWriteTimeUtc(Write("cache/notes.txt", "mine"), DateTime.UnixEpoch);
        foreach (var (day, name) in ((string[])["b", "a", "c"]).Index())
        {
            cache.Keep(name, LearntState.Empty);
            File.SetLastWriteTimeUtc(PathOf($"cache/{name}.learnt"), DateTime.UnixEpoch.AddDays(1 + day));
        }

        cache.Trim();

        Assert.Equal(["a.learnt", "c.learnt", "notes.txt"], NamesIn("cache"));
    }

    [Theory]
    [InlineData("--cache ~/out/learnt", "--cache must name a folder outside --out")]
    [InlineData("--gap 101", "--gap cannot be '101': write a percentage")]
    [InlineData("--gap NaN", "--gap cannot be 'NaN'")]
    [InlineData("--patience long", "--patience cannot be 'long'")]
    public async Task Wrong_options_are_refused(string options, string cause) =>
        Assert.Contains(cause, (await RunAsync($"solve ~/input_1.txt -o ~/out {options}")).Expect(2).Errors);

    [Theory]
    [InlineData("--gap 60%")]
    [InlineData("--patience 0.2s")]
    public async Task A_stopping_rule_ends_a_run_that_no_proof_would(string rule)
    {
        Write("hard.txt", HardInput);

        var outcome = (await RunAsync($"solve ~/hard.txt -o ~/out --time 10h {rule}")).Expect(0);

        Assert.Matches(
            @"^hard.txt: \d+ s, lower bound \d+ s, reached by \d+ starts?, no gain in [\d.]+ s of", outcome.Output);
    }

    private static long WorkOf(JsonNode input) => (long)input["work"]!;

    private async Task<JsonNode> SolveAsync(string options)
    {
        var input =
            Inputs(Json((await RunAsync($"solve ~/input_1.txt --cache ~/cache --json {options}")).Expect(0)))[0];
        Assert.True((bool)input["proven"]!);
        return input;
    }
}
