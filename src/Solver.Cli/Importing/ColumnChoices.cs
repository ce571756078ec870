using System.CommandLine;
using Solver.Cli.Shell;

namespace Solver.Cli.Importing;

/// <summary>Reads an option that says what columns hold, each as COLUMN=FIELD.</summary>
internal static class ColumnChoices
{
    /// <summary>Of two choices for one column, the last counts.</summary>
    public static Dictionary<string, TField> Parse<TField>(ParseResult invocation, Option<string[]> option)
        where TField : struct, Enum
    {
        KeyValuePair<string, TField> ChoiceOf(string text) =>
            text.LastIndexOf('=') is > 0 and var at && CommonOptions.Named<TField>(text[(at + 1)..]) is { } field
                ? new(text[..at], field)
                : throw new UsageException(
                    $"{option.Name} cannot be '{text}': write it as Kunde=name, "
                    + $"with one of {CommonOptions.NamesOf<TField>()}");
        return (invocation.GetValue(option) ?? []).Select(ChoiceOf).Reverse().DistinctBy(choice => choice.Key)
            .ToDictionary();
    }
}
