using System.CommandLine;
using System.CommandLine.Parsing;

namespace Solver.Cli.Client;

/// <summary>A job's id on the command line.</summary>
internal sealed class JobArgument : Argument<Guid?>
{
    public JobArgument(ArgumentArity arity)
        : base("JOB")
    {
        Description = "The job's id, as 'solver submit' and 'solver status' print it.";
        Arity = arity;
        CustomParser = Parse;
    }

    private static Guid? Parse(ArgumentResult result)
    {
        var text = result.Tokens[0].Value;
        if (Guid.TryParse(text, out var id))
        {
            return id;
        }

        result.AddError($"'{text}' is not a job's id; 'solver status' lists them");
        return null;
    }
}
