using Solver.Core.Formats;
using Solver.Core.Problems;

namespace Solver.Cli.Shell;

/// <summary>Phrases that several commands print.</summary>
internal static class Words
{
    /// <summary>"5760 s", or "cost 5760"; see <see cref="ISolution.TimeIsCost"/>.</summary>
    public static string Time(long time, bool isCost) => isCost ? $"cost {time}" : $"{time} s";

    /// <summary>"5760 s", "5760 s, 2 jobs unassigned", "cost 900, 1 task unassigned".</summary>
    public static string Score(Score score, bool timeIsCost, ProblemKind? kind) =>
        Time(score.Time, timeIsCost)
        + (score.Unassigned > 0 ? $", {Plural.Of(score.Unassigned, StopNoun(kind))} unassigned" : "");

    public static string Score(ISolution solution, ProblemKind kind) =>
        Score(solution.Score, solution.TimeIsCost, kind);

    /// <summary>The kind is null if the input is not read, or if only a newer service knows it.</summary>
    public static string StopNoun(ProblemKind? kind) => kind?.StopNoun ?? "job";
}
