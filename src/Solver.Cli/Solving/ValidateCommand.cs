using System.CommandLine;
using Solver.Cli.Files;
using Solver.Cli.Shell;
using Solver.Core.Formats;

namespace Solver.Cli.Solving;

/// <summary><c>solver validate</c>.</summary>
internal sealed class ValidateCommand : Command
{
    private readonly Argument<string[]> _paths = CommonOptions.Paths();
    private readonly Option<bool> _strict = new("--strict")
    {
        Description = "Accept only plain text with whitespace between integers, as a rival's program would.",
    };

    public ValidateCommand()
        : base("validate", "Say whether inputs are legal, and give the line and the cause if they are not.")
    {
        this.With(_paths, _strict).WithExamples(
            ("Check a folder of inputs", "solver validate input"),
            ("Check your own ten before handing them in", "solver validate --strict handin"));
        SetAction(Run);
    }

    private int Run(ParseResult invocation)
    {
        var terminal = new Terminal(invocation);
        var options = new ReadOptions { Strict = invocation.GetValue(_strict) };
        var inputs = InputFinder.Find(invocation.GetRequiredValue(_paths), terminal);
        return Verdicts.Judge(inputs, "input", terminal, input =>
        {
            var problem = input.ReadProblem(options);
            terminal.Result($"{input.Path}: legal ({problem.Kind.Describe(problem.Size)})");
        });
    }
}
