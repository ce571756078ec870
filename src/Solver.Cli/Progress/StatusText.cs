using Solver.Cli.Shell;
using Solver.Core.Batches;
using Solver.Core.Formats;
using Solver.Core.Kinds;

namespace Solver.Cli.Progress;

/// <summary>How the state of a run is put in words.</summary>
internal static class StatusText
{
    public static string State(InputStatus input) => input.State.ToString().ToLowerInvariant();

    /// <summary>Empty until the input is read, or if only a newer service knows its kind.</summary>
    public static string Size(InputStatus input) =>
        input.Customers is { } customers && ProblemKinds.Named(input.Kind) is { } kind
            ? kind.Describe(new(customers, input.Rows, input.Columns) { Periods = input.Periods })
            : "";

    /// <summary>How much faster or cheaper the best tour is than the first.</summary>
    public static string Gain(InputStatus input) => input is { FirstTime: > 0 and var first, BestTime: { } best }
        ? $"{100.0 * (first - best) / first:0.00}%"
        : "";

    public static string Best(InputStatus input) => input.BestScore is { } best
        ? Words.Score(best, input.TimeIsCost, ProblemKinds.Named(input.Kind)) + (input.Proven ? ", proven" : "")
        : "no tour";

    /// <summary>
    /// What speaks for a tour that is not proven, as more clauses; nothing before it has been searched on.
    /// </summary>
    public static string Confidence(InputStatus input) => input is { Proven: false, StartsAtBest: > 0 }
        ? $", reached by {Plural.Of(input.StartsAtBest, "start")}, "
            + $"no gain in {input.SearchSinceGain.TotalSeconds:0.0} s of search"
        : "";

    public static string Totals(IReadOnlyList<InputStatus> inputs)
    {
        var failed = inputs.Count(input => input.State == InputState.Failed);
        var solved = inputs.Count(input => input.BestTime is not null);
        var unassigned = inputs.Where(input => input.Unassigned > 0)
            .GroupBy(input => Words.StopNoun(ProblemKinds.Named(input.Kind)), input => input.Unassigned)
            .Select(counts => Plural.Of(counts.Sum(), counts.Key))
            .ToList();
        return $"{Plural.Of(inputs.Count, "input")}: {solved} with a tour, "
            + $"{inputs.Count(input => input.Proven)} proven{(failed > 0 ? $", {failed} failed" : "")}"
            + (unassigned.Count > 0 ? $"; {string.Join(" and ", unassigned)} unassigned" : "");
    }

    /// <summary>Minutes and seconds, as in 29:05.</summary>
    public static string Clock(TimeSpan time)
    {
        var (minutes, seconds) = Math.DivRem((long)Math.Ceiling(Math.Max(0, time.TotalSeconds)), 60);
        return $"{minutes}:{seconds:00}";
    }
}
