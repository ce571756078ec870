using Solver.Cli.Solving;
using Solver.Core.Tests.Formats;

namespace Solver.Cli.Tests.Solving;

public sealed class SolveTests : CommandTest
{
    [Fact]
    public async Task The_contests_example_gives_387_proven_and_ends_early()
    {
        var outcome = await RunAsync($"solve {Repository.PathOf("examples/input_1.txt")} --out ~/out --json");

        var input = Assert.Single(Inputs(Json(outcome.Expect(0))));
        Assert.StartsWith(
            """{"name":"input_1.txt","state":"finished","bestTime":387,"lowerBound":387,"proven":true,"error":null,"""
            + """ "output":"output_1.txt","rows":5,"columns":6,"customers":2,"firstTime":387,"work":""".Trim(),
            input.ToJsonString());
        Assert.StartsWith("387\n2 3\n", Read("out/output_1.txt"));
        Assert.Contains("left] input_1.txt: 387 s, proven\n", outcome.Errors);
    }

    [Fact]
    public async Task A_bad_input_does_not_stop_the_others()
    {
        Write("in/input_2.txt", BadInputs.All["red time of 1003"].Bytes);
        Write("in/input_10.txt", SampleInput);

        var outcome = (await RunAsync("solve ~/in --out ~/out")).Expect(1);

        Assert.Contains("in/input_2.txt:7: the red time R is 1003, but must be 1 to 1000\n", outcome.Errors);
        Assert.Equal(
            "input_2.txt: no tour\ninput_10.txt: 387 s, proven (5×6, 2 customers)\n"
            + "2 inputs: 1 with a tour, 1 proven, 1 failed\n",
            outcome.Output);
        Assert.Equal(["output_10.txt"], NamesIn("out"));
    }

    [Fact]
    public async Task Inputs_that_would_share_an_output_are_refused_before_any_work()
    {
        Write("a/input_1.txt", SampleInput);
        Write("b/INPUT_1.TXT", SampleInput);

        var outcome = (await RunAsync("solve ~/a ~/b --out ~/out")).Expect(2);

        Assert.Contains("a/input_1.txt and b/INPUT_1.TXT would share the output output_1.txt", outcome.Errors);
        Assert.False(Path.Exists(PathOf("out")));
    }

    [Fact]
    public async Task A_tour_never_replaces_an_input()
    {
        Write("input_1.txt", SampleInput);
        Write("output_1.txt", HardInput);

        (await RunAsync("solve ~/input_1.txt ~/output_1.txt --out ~/")).Expect(2);

        Assert.Equal(HardInput, Read("output_1.txt"));
    }

    [Fact]
    public async Task Tours_may_lie_among_their_inputs_and_an_input_may_be_named_twice()
    {
        Write("in/city.txt", SampleInput);
        (await RunAsync("solve ~/in --out ~/in")).Expect(0);

        var outcome = (await RunAsync("solve ~/in ~/in/city.txt --out ~/in")).Expect(0);

        Assert.Contains("in/output_city.txt: passed over", outcome.Errors);
        Assert.Equal(["city.txt", "output_city.txt"], NamesIn("in"));
    }

    [Fact]
    public async Task The_same_seed_and_effort_give_the_same_bytes_on_any_number_of_threads()
    {
        Write("input_1.txt", HardInput);

        (await RunAsync("solve ~/input_1.txt --out ~/one --effort 150 --seed 5 --threads 1")).Expect(0);
        (await RunAsync("solve ~/input_1.txt --out ~/three --effort 150 --seed 5 --threads 3")).Expect(0);

        Assert.Equal(Read("one/output_1.txt"), Read("three/output_1.txt"));
    }

    [Fact]
    public async Task A_second_weaker_run_starts_from_the_first_runs_tour()
    {
        Write("input_1.txt", HardInput);
        (await RunAsync("solve ~/input_1.txt --out ~/out --effort 300 --threads 1")).Expect(0);
        var first = TimeIn("out/output_1.txt");

        var outcome = await RunAsync("solve ~/input_1.txt --out ~/out --effort 1 --seed 9 --threads 1 --json");

        Assert.Equal(first, (long)Inputs(Json(outcome.Expect(0)))[0]["firstTime"]!);
        Assert.InRange(TimeIn("out/output_1.txt"), 1, first);
    }

    [Fact]
    public async Task An_earlier_file_that_lies_is_replaced_with_a_notice()
    {
        Write("input_1.txt", SampleInput);
        Write("out/output_1.txt", SampleOutput.Replace("387", "1"));

        var outcome = (await RunAsync("solve ~/input_1.txt --out ~/out")).Expect(0);

        Assert.Contains("output_1.txt:1: the tour claims 1 s but takes 387 s; a new tour will replace", outcome.Errors);
        Assert.Equal(387, TimeIn("out/output_1.txt"));
    }

    [Fact]
    public async Task Time_spent_starting_counts_and_inputs_without_a_tour_are_named()
    {
        Write("input_1.txt", SampleInput);

        var outcome = await RunAsync("solve ~/input_1.txt --out ~/out --time 1h", age: TimeSpan.FromHours(1));

        Assert.Contains("input_1.txt: no tour: the ", outcome.Expect(1).Errors);
        Assert.Empty(NamesIn("out"));
    }

    [Theory]
    [InlineData(0.4, 0.3)]
    [InlineData(5, 4.75)]
    [InlineData(1800, 1798)]
    public void The_search_leaves_a_margin(double limit, double search)
    {
        var deadline = new Deadline(TimeSpan.FromSeconds(limit), TimeSpan.Zero);

        var before = deadline.Elapsed;
        var searchTime = deadline.SearchTime;
        var after = deadline.Elapsed;

        Assert.InRange(TimeSpan.FromSeconds(search) - searchTime, before, after);
    }

    [Fact]
    public async Task A_folder_that_cannot_be_made_is_a_clear_error()
    {
        Write("input_1.txt", SampleInput);

        var outcome = (await RunAsync("solve ~/input_1.txt --out ~/input_1.txt/out")).Expect(1);

        Assert.StartsWith("solver: input_1.txt/out: cannot be written: ", outcome.Errors);
    }

    [Fact]
    public async Task A_tour_that_cannot_be_saved_fails_its_input_alone()
    {
        Write("in/input_1.txt", SampleInput);
        Write("in/input_2.txt", SampleInput);
        Write("out/output_1.txt/precious", "kept");

        var outcome = (await RunAsync("solve ~/in --out ~/out")).Expect(1);

        Assert.Contains("out/output_1.txt: cannot be written: ", outcome.Errors);
        Assert.Equal(["output_1.txt", "output_2.txt"], NamesIn("out"));
        Assert.Equal("kept", Read("out/output_1.txt/precious"));
    }

    [Theory]
    [InlineData("SIGINT")]
    [InlineData("SIGTERM")]
    public async Task A_signal_ends_the_run_and_keeps_the_best_tour(string signal)
    {
        Write("input_1.txt", HardInput);
        await using var solver = SolverExecutable.Start(Words("solve ~/input_1.txt --out ~/out --threads 1 --json"));
        await solver.WaitForTextAsync("left] input_1.txt");

        var outcome = await (signal == "SIGINT" ? solver.InterruptAsync() : solver.TerminateAsync());

        Assert.Equal(TimeIn("out/output_1.txt"), (long)Inputs(Json(outcome.Expect(0)))[0]["bestTime"]!);
        (await RunAsync("check ~/input_1.txt ~/out")).Expect(0);
    }

    [Fact]
    public async Task A_read_that_hangs_does_not_hold_the_run_past_its_deadline()
    {
        (await ChildProcess.RunAsync("mkfifo", [PathOf("input_1.txt")])).Expect(0);

        var outcome = await SolverExecutable.RunAsync(Words("solve ~/input_1.txt --out ~/out --time 1s"));

        Assert.Contains("input_1.txt: no tour", outcome.Expect(1).Errors);
    }
}
