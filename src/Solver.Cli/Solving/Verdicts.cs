using Solver.Cli.Shell;
using Solver.Core.Formats;

namespace Solver.Cli.Solving;

/// <summary>Judges inputs one by one, so that a bad one is reported and does not stop the others.</summary>
internal static class Verdicts
{
    /// <summary>Gives the exit status, after the totals if there were several.</summary>
    public static int Judge(IReadOnlyList<SourceFile> inputs, string noun, Terminal terminal, Action<SourceFile> judge)
    {
        var legal = 0;
        foreach (var input in inputs)
        {
            try
            {
                judge(input);
                legal++;
            }
            catch (BadFileException error)
            {
                terminal.Note(error.Message);
            }
        }

        if (inputs.Count > 1)
        {
            terminal.Result($"{legal} of {Plural.Of(inputs.Count, noun)} legal");
        }

        return ExitCode.Of(legal == inputs.Count);
    }
}
