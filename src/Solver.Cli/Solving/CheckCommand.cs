using System.CommandLine;
using Solver.Cli.Files;
using Solver.Cli.Shell;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Problems;

namespace Solver.Cli.Solving;

/// <summary><c>solver check</c>.</summary>
internal sealed class CheckCommand : Command
{
    /// <summary>The console is flushed on every write, and an explanation may have a million lines.</summary>
    private const int LinesPerWrite = 500;

    private readonly Argument<string> _input = new("INPUT") { Description = "An input file, a folder or a .zip." };
    private readonly Argument<string> _output = new("OUTPUT") { Description = "Its output file, a folder or a .zip." };
    private readonly Option<bool> _explain = new("--explain")
    {
        Description = "Print arrival, wait and departure at each crossing or stop, as far as the replay gets.",
    };

    public CheckCommand()
        : base("check", "Replay tours, and say whether each is legal and takes the time that it claims.")
    {
        this.With(_input, _output, _explain).WithExamples(
            ("Check a whole folder before handing it in", "solver check input myteam"),
            ("Follow one tour light by light", "solver check input/input_1.txt myteam/output_1.txt --explain"),
            ("List the rules that another solver's routes break", "solver check day.json their-routes.json"));
        SetAction(Run);
    }

    private int Run(ParseResult invocation)
    {
        var terminal = new Terminal(invocation);
        var inputPath = invocation.GetRequiredValue(_input);
        var outputPath = invocation.GetRequiredValue(_output);
        var inputs = InputFinder.FindWithOutputs([inputPath], terminal);
        var outputs = new OutputSet(outputPath);
        Func<SourceFile, SourceFile> outputOf = outputs.For;
        if (FileFinder.IsSingleFile(outputPath))
        {
            // One file for one input is its output under any name; among several inputs, its name must choose.
            inputs = inputs.Count == 1 ? inputs : [.. inputs.Where(outputs.Has)];
            outputOf = _ => FileFinder.Find(outputPath)[0];
        }

        if (inputs.Count == 0)
        {
            throw new UsageException($"no input in {inputPath} has an output named {FileNames.Last(outputPath)}");
        }

        var explain = invocation.GetValue(_explain);
        return Verdicts.Judge(
            inputs, "tour", terminal, input => Check(input.ReadProblem(), outputOf(input), explain, terminal));
    }

    private static void Check(Problem problem, SourceFile output, bool explain, Terminal terminal)
    {
        if (explain)
        {
            foreach (var lines in problem.Explain(output.ReadUnchecked(problem.Kind)).Chunk(LinesPerWrite))
            {
                terminal.Results(lines);
            }
        }

        try
        {
            terminal.Result($"{output.Path}: legal, {Words.Score(output.ReadSolution(problem), problem.Kind)}");
        }
        catch (BadFileException)
        {
            var violations = ViolationsIn(output, problem);
            if (violations.Count <= 1)
            {
                throw;
            }

            violations.ForEach(violation => terminal.Note($"{output.Path}: {violation}"));
            var verdict = new Message("violation.count", $"illegal, with {violations.Count} violations");
            throw new BadFileException(output.Path, null, verdict);
        }
    }

    /// <summary>There are none in a file that holds no solution at all.</summary>
    private static List<string> ViolationsIn(SourceFile output, Problem problem)
    {
        try
        {
            return [.. problem.ListViolations(output.ReadUnchecked(problem.Kind))];
        }
        catch (BadFileException)
        {
            return [];
        }
    }
}
