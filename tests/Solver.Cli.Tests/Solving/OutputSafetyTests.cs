namespace Solver.Cli.Tests.Solving;

/// <summary>A tour that was found is not lost, whatever goes on around the command.</summary>
public sealed class OutputSafetyTests : CommandTest
{
    [Fact]
    public async Task A_run_that_was_suspended_does_not_undo_a_better_one()
    {
        Write("input_1.txt", HardInput);
        await using var weak = SolverExecutable.Start(
            Words("solve ~/input_1.txt --out ~/out --effort 20 --threads 1 --json"));
        Assert.True(SpinWait.SpinUntil(() => File.Exists(PathOf("out/output_1.txt")), Wait.Patience));
        weak.Suspend();
        (await RunAsync("solve ~/input_1.txt --out ~/out --effort 600 --threads 1")).Expect(0);
        var best = TimeIn("out/output_1.txt");

        weak.Resume();
        (await weak.WaitForExitAsync()).Expect(0);

        Assert.InRange(TimeIn("out/output_1.txt"), 1, best);
        Assert.Equal(["output_1.txt"], NamesIn("out"));
    }

    [Theory]
    [InlineData("2>/dev/full")]
    [InlineData("2</dev/null")]
    public async Task Progress_that_cannot_be_written_is_dropped(string redirection)
    {
        Write("input_1.txt", SampleInput);

        var outcome = await RunInShellAsync("solve ~/input_1.txt --out ~/out", redirection);

        Assert.StartsWith("input_1.txt: 387 s, proven", outcome.Expect(0).Output);
    }

    [Fact]
    public async Task Results_that_cannot_be_written_are_an_error_but_the_tours_stand()
    {
        Write("input_1.txt", SampleInput);

        (await RunInShellAsync("solve ~/input_1.txt --out ~/out", ">/dev/full 2>&1")).Expect(1);

        Assert.Equal(387, TimeIn("out/output_1.txt"));
    }

    [Fact]
    public async Task A_tour_is_on_the_disk_before_its_rename_and_the_rename_after_it()
    {
        Write("input_1.txt", SampleInput);
        string[] trace = Words("-f -y -o ~/calls -e trace=fsync,/^rename");

        await ChildProcess.RunAsync(
            "strace", [.. trace, SolverExecutable.Path, .. Words("solve ~/input_1.txt -o ~/out")]);

        Assert.Matches(
            @"(?s)fsync\(\d+<(\S+\.tmp)>.*rename\w*\([^\n]*\1[^\n]*output_1\.txt.*fsync\(\d+<\S+/out>", Read("calls"));
    }

    [Fact]
    public async Task A_run_too_short_to_read_an_input_reports_the_file_that_stands()
    {
        Write("in/input_1.txt", SampleInput);
        Write("in/input_2.txt", SampleInput);
        Write("out/output_1.txt", SampleOutput);
        Write("out/output_2.txt", "rubbish");

        var outcome = await RunAsync("solve ~/in --out ~/out --time 1h", age: TimeSpan.FromHours(1));

        Assert.StartsWith("input_1.txt: 387 s\ninput_2.txt: no tour\n", outcome.Expect(1).Output);
        Assert.Contains("the earlier out/output_1.txt stands, but was not checked", outcome.Errors);
        Assert.DoesNotContain("input_1.txt: no tour", outcome.Errors);
    }

    [Fact]
    public async Task An_earlier_file_does_not_hide_that_its_input_is_illegal()
    {
        Write("input_1.txt", "rubbish");
        Write("out/output_1.txt", SampleOutput);

        Assert.StartsWith("input_1.txt: no tour", (await RunAsync("solve ~/input_1.txt --out ~/out")).Expect(1).Output);
    }

    private Task<Outcome> RunInShellAsync(string line, string redirection) =>
        ChildProcess.RunAsync("sh", ["-c", $"exec \"$0\" \"$@\" {redirection}", SolverExecutable.Path, .. Words(line)]);
}
