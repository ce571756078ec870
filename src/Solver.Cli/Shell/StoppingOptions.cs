using System.CommandLine;
using Solver.Core.Formats;
using Solver.Core.Passes;

namespace Solver.Cli.Shell;

/// <summary>The options for <see cref="StoppingRules"/>.</summary>
internal sealed class StoppingOptions
{
    public Option<double?> Gap { get; } = CommonOptions.Parsed<double>(
        "--gap",
        "PERCENT",
        "Stop searching an input once its lower bound is within this percentage of its tour.",
        Percentage.Hint,
        text => Percentage.TryParse(text, out var percent) ? percent : null);

    public Option<TimeSpan?> Patience { get; } = CommonOptions.Parsed<TimeSpan>(
        "--patience",
        "TIME",
        "Stop searching an input after this much time without a gain, summed over the threads.",
        Duration.Hint,
        text => Duration.TryParse(text, out var time) ? time : null);

    public StoppingRules Read(ParseResult invocation) =>
        new() { GapPercent = invocation.GetValue(Gap), Patience = invocation.GetValue(Patience) };
}
