namespace Solver.Cli.Tests.Solving;

public sealed class CheckTests : CommandTest
{
    public CheckTests() => Write("in/input_1.txt", SampleInput);

    [Theory]
    [InlineData("387\n2 3\n2 2\n4 2\n", "tour.txt:4: step 2, from (2, 2) to (4, 2), is not one street")]
    [InlineData("67\n2 3\n2 2\n2 3\n", "tour.txt:1: the tour misses 2 of 2 customers: (3, 4), (4, 1)")]
    [InlineData(
        "380\n2 3\n2 2\n3 2\n3 1\n4 1\n4 2\n3 2\n3 3\n3 4\n2 4\n2 3\n",
        "tour.txt:1: the tour claims 380 s but takes 387 s")]
    public async Task The_first_fault_is_named(string tour, string message)
    {
        Write("tour.txt", tour);

        Assert.Equal(new Outcome(1, "", message + "\n"), await RunAsync("check ~/in/input_1.txt ~/tour.txt"));
    }

    [Fact]
    public async Task Explaining_gives_the_contests_leaving_times()
    {
        Write("tour.txt", SampleOutput);

        var rows = Rows((await RunAsync("check ~/in/input_1.txt ~/tour.txt --explain")).Expect(0));

        Assert.Equal("0 37 72 117 152 197 232 277 312 357 -", string.Join(' ', rows[1..12].Select(row => row[5])));
        Assert.Equal(["3", "(3, 1)", "8/8/5", "102", "10", "117"], rows[4]);
        Assert.Equal(["4", "(4, 1)", "8/8/5", "147", "0", "152", "customer 2"], rows[5]);
        Assert.Equal(["tour.txt: legal, 387 s"], rows[12]);
    }

    [Fact]
    public async Task Explaining_stops_where_the_walk_leaves_the_streets()
    {
        Write("tour.txt", "387\n2 3\n2 2\n9 9\n");

        var outcome = (await RunAsync("check ~/in/input_1.txt ~/tour.txt --explain")).Expect(1);

        Assert.Equal(["crossing", "(2, 3)", "(2, 2)"], Rows(outcome).Select(row => row[1]));
        Assert.StartsWith("tour.txt:4: step 2 leaves the 5×6 city", outcome.Errors);
    }

    [Fact]
    public async Task Folders_are_matched_by_name()
    {
        Write("in/input_2.txt", SampleInput);
        Write("out/OUTPUT_1.TXT", SampleOutput);
        Write("out/old/output_1.txt", "lies deeper, and so does not count");

        Assert.Equal(
            new Outcome(
                1,
                "out/OUTPUT_1.TXT: legal, 387 s\n1 of 2 tours legal\n",
                "out/output_2.txt: missing: there is no tour for input_2.txt\n"),
            await RunAsync("check ~/in ~/out"));
        Assert.Equal(
            "out/OUTPUT_1.TXT: legal, 387 s\n", (await RunAsync("check ~/in ~/out/OUTPUT_1.TXT")).Expect(0).Output);
    }

    [Fact]
    public async Task Two_files_for_one_output_are_not_guessed_between()
    {
        Write("out/output_1.txt", SampleOutput);
        Write("out/output_1.csv", SampleOutput);

        Assert.Contains("is the same output; keep one", (await RunAsync("check ~/in ~/out")).Expect(1).Errors);
    }

    private static string[][] Rows(Outcome outcome) =>
    [
        .. outcome.Output.TrimEnd().Split('\n')
            .Select(line => line.Split("  ", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)),
    ];
}
