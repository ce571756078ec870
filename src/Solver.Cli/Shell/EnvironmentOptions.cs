using System.CommandLine;

namespace Solver.Cli.Shell;

/// <summary>Lets an option come from the environment, as <c>--api-key</c> does from <c>SOLVER_API_KEY</c>.</summary>
internal static class EnvironmentOptions
{
    /// <summary>The text of an option's variable; null if it is unset or empty.</summary>
    public static string? TextOf(Option option) =>
        Environment.GetEnvironmentVariable(VariableOf(option)) is { Length: > 0 } text ? text : null;

    /// <summary>
    /// An option's value from the command line, or else from its variable, which is parsed in the same way.
    /// </summary>
    /// <exception cref="UsageException">The variable's value is wrong.</exception>
    public static T? ValueOrVariable<T>(this ParseResult parsed, Option<T> option)
    {
        if (parsed.GetResult(option) is not null || TextOf(option) is not { } text)
        {
            return parsed.GetValue(option);
        }

        var variable = VariableOf(option);
        var verbatim = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var own = new Command(variable) { option }.Parse([option.Name, text], verbatim);
        return own.Errors.Count == 0
            ? own.GetValue(option)
            : throw new UsageException($"{variable}: {string.Join("; ", own.Errors)}");
    }

    private static string VariableOf(Option option) =>
        $"SOLVER_{option.Name[2..].Replace('-', '_').ToUpperInvariant()}";
}
