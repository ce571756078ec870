using Solver.Core.Formats;
using Solver.Core.Problems;

namespace Solver.Cli.Shell;

/// <summary>Phrases that several commands print.</summary>
internal static class Words
{
    /// <summary>"5760 s", "5760 s, 2 jobs unassigned".</summary>
    public static string Score(Score score) =>
        $"{score.Time} s{(score.Unassigned > 0 ? $", {Plural.Of(score.Unassigned, "job")} unassigned" : "")}";
}
