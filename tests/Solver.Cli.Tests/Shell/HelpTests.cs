using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using Solver.Cli.Shell;

namespace Solver.Cli.Tests.Shell;

public sealed class HelpTests : CommandTest
{
    private static Command Root => Parse([]).RootCommandResult.Command;

    /// <summary>
    /// Commands and options are promised. After a deliberate change, run this with UPDATE_SNAPSHOTS=1.
    /// </summary>
    [Fact]
    public async Task Help_matches_its_snapshot()
    {
        var help = new StringBuilder();
        foreach (var line in Root.Subcommands.Select(command => $"{command.Name} --help").Prepend("--help"))
        {
            var printed = (await SolverExecutable.RunAsync(Words(line))).Expect(0).Output;
            help.Append("$ solver ").Append(line).Append('\n').Append(printed).Append('\n');
        }

        var snapshot = Repository.PathOf("tests/Solver.Cli.Tests/Shell/help.snapshot.txt");
        if (Environment.GetEnvironmentVariable("UPDATE_SNAPSHOTS") == "1")
        {
            await File.WriteAllTextAsync(snapshot, help.ToString(), Token);
        }

        Assert.Equal(await File.ReadAllTextAsync(snapshot, Token), help.ToString());
    }

    [Fact]
    public void Every_command_has_examples_that_parse() => Assert.All(Root.Subcommands, command =>
    {
        Assert.NotEmpty(Examples.Of(command));
        foreach (var (_, line) in Examples.Of(command))
        {
            var parsed = Parse([.. CommandLineParser.SplitCommandLine(line).Skip(1)]);
            Assert.Empty(parsed.Errors);
            Assert.Equal(command.Name, parsed.CommandResult.Command.Name);
        }
    });

    [Fact]
    public void The_manual_names_every_command_and_option()
    {
        var sections = File.ReadAllText(Repository.PathOf("docs/commands.md")).Split("\n## ");

        Assert.All(Root.Subcommands, command =>
        {
            var section = Assert.Single(sections, text => text.Split('\n')[0].Split(", ").Contains(command.Name));
            Assert.All(command.Options, option => Assert.Contains(option.Name, section));
        });
    }

    [Fact]
    public async Task The_version_is_printed() =>
        Assert.Matches(@"^\d+\.\d+\.\d+", (await SolverExecutable.RunAsync("--version")).Expect(0).Output);

    [Theory]
    [InlineData("", "command was not provided")]
    [InlineData("slove ~/in.txt", "'slove'")]
    [InlineData("solve ~/in.txt", "'--out' is required")]
    [InlineData("solve ~/in.txt --out ~/out --time 30", "--time cannot be '30': write a time above zero with its unit")]
    [InlineData("solve ~/in.txt --out ~/out --threads 0", "--threads cannot be '0'")]
    [InlineData("solve ~/in.txt --out ~/out --memory 1MB", "at least 256 MB")]
    [InlineData("solve ~/in.txt --out ~/out --effort many", "--effort cannot be 'many'")]
    [InlineData("solve ~/in.txt --out ~/out --seed -1", "--seed cannot be '-1'")]
    [InlineData("solve ~/in.txt --out ~/out --fast", "unknown option '--fast'")]
    [InlineData("solve ~/in.txt ~/nowhere --out ~/out", "nowhere: no such file or folder")]
    [InlineData("solve ~/in.txt --out ~/in.txt", "--out must name a folder")]
    [InlineData("validate ~/empty", "no inputs found in empty")]
    [InlineData("generate --team ../up --out ~/out", "--team cannot be '../up'")]
    [InlineData("generate --team a --out ~/out --size 3001x1", "--size cannot be '3001x1'")]
    [InlineData("generate --team a --out ~/out --size 2x2 --customers 4", "room for 3 customers")]
    [InlineData("generate --team a --out ~/out --lights 1", "choose from uniform, slow")]
    [InlineData("rank ~/in.txt ~/empty ~/empty/", "given twice")]
    [InlineData("rank ~/in.txt ~/empty --json --csv", "either --json or --csv")]
    public async Task Wrong_usage_is_explained_and_nothing_is_done(string line, string message)
    {
        Write("in.txt", SampleInput);
        Write("empty/.DS_Store", "");

        var outcome = (await RunAsync(line)).Expect(ExitCode.Usage);

        Assert.Contains(message, outcome.Errors);
        Assert.Equal("", outcome.Output);
        Assert.Equal(["empty", "in.txt"], NamesIn(""));
    }

    private static ParseResult Parse(string[] words) => SolverApp.Parse(words, () => TimeSpan.Zero);
}
