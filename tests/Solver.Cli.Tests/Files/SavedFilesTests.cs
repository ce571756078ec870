using Solver.Core.Tests.Formats;

namespace Solver.Cli.Tests.Files;

/// <summary>Files as people really save them, through the command line.</summary>
public sealed class SavedFilesTests : CommandTest
{
    public static TheoryData<string> Forms => [.. SavedForms.All.Keys];

    public static TheoryData<string> Faults => [.. BadInputs.All.Keys];

    [Theory]
    [MemberData(nameof(Forms))]
    public async Task A_saved_input_and_output_give_the_clean_result(string form)
    {
        Write("in.txt", SavedForms.All[form](SampleInput));
        Write("out.txt", SavedForms.All[form](SampleOutput));

        Assert.Equal(new Outcome(0, "out.txt: legal, 387 s\n", ""), await RunAsync("check ~/in.txt ~/out.txt"));
        (await RunAsync("validate ~/in.txt --strict")).Expect(SavedForms.Plain.ContainsKey(form) ? 0 : 1);
    }

    [Fact]
    public async Task Crossings_may_come_in_any_order()
    {
        var lines = SampleInput.TrimEnd().Split('\n');
        Write("in.txt", string.Join('\n', lines[..5].Concat(lines[5..].Reverse())));

        Assert.Equal(new Outcome(0, "in.txt: legal (5×6, 2 customers)\n", ""), await RunAsync("validate ~/in.txt"));
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public async Task A_fault_gets_one_line_with_its_place_and_cause(string fault)
    {
        var (bytes, line, reason) = BadInputs.All[fault];
        Write("in.txt", bytes);

        var outcome = (await RunAsync("validate ~/in.txt")).Expect(1);

        Assert.StartsWith($"in.txt:{line}: ", Assert.Single(outcome.Errors.TrimEnd().Split('\n')));
        Assert.Contains(reason, outcome.Errors);
    }

    [Fact]
    public async Task Folders_and_archives_are_solved_whatever_their_names_and_litter()
    {
        Write("in/SET.ZIP", Zips.AsPeoplePack(SampleInput));
        Write("in/红队+input_3.txt.gz", SavedForms.All["gzip"](SampleInput));
        Write("in/README", "Hello");
        Write("in/.DS_Store", [0, 0, 0, 1]);

        var outcome = (await RunAsync("solve ~/in --out ~/out")).Expect(0);

        Assert.Equal(["output_2.txt", "output_城市.txt", "红队+output_3.txt"], NamesIn("out"));
        Assert.StartsWith(
            "in/README: passed over: not an input\nin/SET.ZIP/题目/README.txt: passed over: not an input\n",
            outcome.Errors);
        Assert.EndsWith("3 of 3 tours legal\n", (await RunAsync("check ~/in ~/out")).Expect(0).Output);
    }

    [Fact]
    public async Task An_entry_that_leaves_its_folder_is_refused_and_nothing_is_written_outside()
    {
        Write("a/set.zip", Zips.Of([("../../input_1.txt", SampleInput), ("input_1.txt", SampleInput)]));

        var outcome = (await RunAsync("solve ~/a/set.zip --out ~/a/out")).Expect(1);

        Assert.Contains("set.zip/../../input_1.txt: the entry's path leaves the archive's folder", outcome.Errors);
        Assert.Equal(
            [["a"], ["out", "set.zip"], ["output_1.txt"]], new[] { NamesIn(""), NamesIn("a"), NamesIn("a/out") });
    }

    [Fact]
    public async Task Two_entries_with_one_name_are_a_clash_rather_than_one_being_lost()
    {
        Write("set.zip", Zips.Of([("input_1.txt", SampleInput), ("input_1.txt", BadInputs.Legal)]));

        Assert.Contains("would share the output", (await RunAsync("solve ~/set.zip --out ~/out")).Expect(2).Errors);
    }

    [Fact]
    public async Task A_broken_archive_or_link_does_not_stop_the_others()
    {
        Write("in/a.zip", "not an archive");
        Write("in/c.txt", SampleInput);
        File.CreateSymbolicLink(PathOf("in/b.txt"), PathOf("gone"));
        Directory.CreateSymbolicLink(PathOf("in/loop"), PathOf("in"));

        var outcome = (await RunAsync("validate ~/in")).Expect(1);

        Assert.StartsWith(
            "in/a.zip: this is not a zip archive, or it is damaged or cut off\nin/b.txt: cannot be read: ",
            outcome.Errors);
        Assert.EndsWith("1 of 3 inputs legal\n", outcome.Output);
    }

    [Fact]
    public async Task A_files_name_cannot_steer_the_terminal()
    {
        Write("in/\u001B[2J.txt", SampleInput);

        Assert.StartsWith(@"in/\u001B[2J.txt: legal", (await RunAsync("validate ~/in")).Expect(0).Output);
    }

    /// <summary>In a process of its own, since the executable's runtime settings are what make gzip notice.</summary>
    [Fact]
    public async Task Gzip_without_its_end_is_refused()
    {
        var path = Write("in.txt.gz", SavedForms.All["gzip"](SampleInput)[..^8]);

        Assert.Contains("damaged or cut off", (await SolverExecutable.RunAsync("validate", path)).Expect(1).Errors);
    }

    [Fact]
    public async Task Oversized_files_are_refused_under_a_small_memory_cap()
    {
        Write("in/1.txt", "3000000 3000000\n1 1\n1\n1 2\n");
        Write("in/2.txt", "3000 3000\n1 1\n1\n1 2\n");
        File.CreateSymbolicLink(PathOf("in/3.txt"), "/dev/zero");
        var zip = Zips.Of([("input_1.txt", SampleInput)]);
        BitConverter.GetBytes(2_000_000_000).CopyTo(zip, zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);
        Write("in/4.zip", zip);
        var cap = new Dictionary<string, string?> { ["DOTNET_GCHeapHardLimit"] = "0x8000000" };

        var outcome = await ChildProcess.RunAsync(SolverExecutable.Path, Words("validate ~/in"), cap);

        Assert.Collection(
            outcome.Expect(1).Errors.TrimEnd().Split('\n'),
            line => Assert.Contains("1.txt:1: the number of rows N is 3000000", line),
            line => Assert.Contains("2.txt:4: crossing (1, 1) is missing", line),
            line => Assert.Contains("3.txt:1: this is binary data", line),
            line => Assert.Contains("input_1.txt: the entry unpacks to more than the limit of 1 GB", line));
    }
}
