using System.Text.Json.Nodes;
using Solver.Core.Contest;
using Solver.Core.Formats;

namespace Solver.Cli.Tests.Solving;

/// <summary>The real executable, on a heap too small for the largest city.</summary>
public sealed class OutOfMemoryTests : CommandTest
{
    private const string LargestHeader = "3000 3000\n1 1\n1\n1 2\n";
    private const string Need = "input_1.txt: out of memory: solving it needs about 247 MB, and this process may use";

    [Fact]
    public async Task An_input_too_large_to_read_is_named_and_the_others_are_solved()
    {
        Write("in/input_1.txt", LargestHeader);
        await AssertOnlyTheLargeInputFailsAsync(heapMebibytes: 28);
        Assert.Equal(["output_2.txt"], NamesIn("out"));
    }

    [Fact]
    public async Task So_is_one_that_can_be_read_but_not_searched_though_it_keeps_its_stopgap()
    {
        using (var file = File.Create(Write("in/input_1.txt", "")))
        {
            CityWriter.Write(file, CityGenerator.Generate(new CityRecipe(3000, 3000, 1, LightKind.Same), seed: 1));
        }

        var large = await AssertOnlyTheLargeInputFailsAsync(heapMebibytes: 64);
        Assert.Equal(3000, (int?)large["rows"]);
        Assert.Equal((long?)large["bestTime"], TimeIn("out/output_1.txt"));
    }

    [Fact]
    public async Task Other_commands_name_it_too()
    {
        Write("in/input_1.txt", LargestHeader);
        Assert.Contains(Need, (await RunOnHeapAsync("validate ~/in", mebibytes: 28)).Expect(1).Errors);
    }

    private async Task<JsonNode> AssertOnlyTheLargeInputFailsAsync(int heapMebibytes)
    {
        Write("in/input_2.txt", SampleInput);
        var outcome = await RunOnHeapAsync("solve ~/in --out ~/out --effort 50 --memory 4GB --json", heapMebibytes);

        var large = Inputs(Json(outcome.Expect(1)))[0];
        Assert.Contains(Need, (string?)large["error"]);
        Assert.Equal(387, TimeIn("out/output_2.txt"));
        return large;
    }

    private Task<Outcome> RunOnHeapAsync(string line, int mebibytes) =>
        ChildProcess.RunAsync(SolverExecutable.Path, Words(line), SolverExecutable.HeapLimit(mebibytes << 20));
}
