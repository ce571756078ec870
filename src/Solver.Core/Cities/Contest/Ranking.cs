namespace Solver.Core.Contest;

/// <summary>The contest's scoring.</summary>
public static class Ranking
{
    /// <summary>
    /// Each team's rank, from 1, the lowest value first. Equal values share the better rank (1, 1, 3), and a team
    /// without a value ranks last, which is the number of teams.
    /// </summary>
    /// <param name="values">For each team, its time on one input or its sum of ranks; null for no legal tour.</param>
    public static IReadOnlyList<int> Ranks(IReadOnlyList<long?> values) =>
        [.. values.Select(value => value is null ? values.Count : 1 + values.Count(other => other < value))];
}
