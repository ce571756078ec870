using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Solver.Core.Formats;
using Solver.Core.Passes;

namespace Solver.Cli.Shell;

/// <summary>Arguments and options that several commands take. An option that is not given has the value null.</summary>
internal static class CommonOptions
{
    /// <summary>The contest's time for a whole folder.</summary>
    public static readonly TimeSpan DefaultTime = TimeSpan.FromMinutes(30);

    /// <summary>The largest city and the scratch of one search on it.</summary>
    private const long LeastMemory = 256_000_000;

    private const int MostThreads = 1024;

    public static Argument<string[]> Paths() =>
        new("PATH") { Description = "Input files, folders or .zip archives.", Arity = ArgumentArity.OneOrMore };

    public static Option<string> Out(string description = "The folder for the tours. It is created if missing.") =>
        new("--out", "-o") { Description = description, HelpName = "DIR", Required = true };

    public static Option<TimeSpan?> Time(
        string description = "The time for everything, such as 90s, 5m or 1h. [default: 30m]") =>
        Parsed<TimeSpan>(
            "--time", "TIME", description, Duration.Hint, text => Duration.TryParse(text, out var time) ? time : null);

    public static Option<int?> Threads() =>
        Number("--threads", "How many threads search. [default: one for each processor]", 1, MostThreads);

    public static Option<long?> Memory() => Parsed<long>(
        "--memory",
        "SIZE",
        "The most memory to use, such as 512MB or 4GB. [default: half of the machine, or most of a container]",
        $"write a size of at least {ByteSize.Format(LeastMemory)} with its unit, such as 512MB or 4GB",
        text => ByteSize.TryParse(text, out var bytes) && bytes >= LeastMemory ? bytes : null);

    /// <summary>
    /// What was asked for, or the default; but no more than most of what the machine or the container has.
    /// </summary>
    public static long MemoryBudget(long? asked) =>
        Math.Min(asked ?? MemoryPlan.DefaultBytes, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 10 * 9);

    public static Option<ulong?> Seed(string description) => Parsed<ulong>(
        "--seed",
        "N",
        $"{description} [default: 0]",
        "write a whole number, 0 or more",
        text => ulong.TryParse(text, CultureInfo.InvariantCulture, out var seed) ? seed : null);

    public static Option<bool> Json() => new("--json") { Description = "Print the results as JSON." };

    public static Option<int?> Number(string name, string description, int least, int most) => Parsed<int>(
        name,
        "N",
        description,
        $"write a whole number from {least} to {most}",
        text => int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : null);

    public static Option<string> Text(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = description };

    /// <summary>An option whose value is one of an enum's names, which its help lists.</summary>
    public static Option<T?> Choice<T>(string name, string valueName, string description)
        where T : struct, Enum =>
        Parsed(name, valueName, $"{description}: {NamesOf<T>()}.", $"choose from {NamesOf<T>()}", Named<T>);

    public static string NamesOf<T>()
        where T : struct, Enum => string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant();

    public static T? Named<T>(string text)
        where T : struct, Enum => Enum.GetNames<T>().Contains(text, StringComparer.OrdinalIgnoreCase)
        ? Enum.Parse<T>(text, ignoreCase: true)
        : null;

    /// <summary>An option with one value. If <paramref name="parse"/> gives null, the user gets the hint.</summary>
    public static Option<T?> Parsed<T>(
        string name, string valueName, string description, string hint, Func<string, T?> parse)
        where T : struct
    {
        T? Parse(ArgumentResult result)
        {
            var text = result.Tokens[0].Value;
            var value = parse(text);
            if (value is null)
            {
                result.AddError($"{name} cannot be '{text}': {hint}");
            }

            return value;
        }

        return new(name)
        {
            Description = description,
            HelpName = valueName,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = Parse,
        };
    }
}
