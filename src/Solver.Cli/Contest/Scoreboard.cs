using Solver.Core.Contest;

namespace Solver.Cli.Contest;

/// <summary>The teams' results on every input, and the ranks that follow from them.</summary>
internal sealed class Scoreboard(IReadOnlyList<string> teams)
{
    private readonly List<Row> _rows = [];

    public IReadOnlyList<string> Teams => teams;

    public IReadOnlyList<Row> Rows => _rows;

    /// <summary>Each team's sum of ranks.</summary>
    public IReadOnlyList<int> Sums => [.. teams.Select((_, team) => _rows.Sum(row => row.Ranks[team]))];

    /// <summary>Each team's place in the round; the lowest sum is first.</summary>
    public IReadOnlyList<int> Places => Ranking.Ranks([.. Sums.Select(sum => (long?)sum)]);

    /// <summary>Adds an input, with one result for each team.</summary>
    public void Add(string input, IReadOnlyList<Result> results) =>
        _rows.Add(new Row(input, results, Ranking.Ranks([.. results.Select(result => result.Time)])));

    /// <summary>One team's tour on one input: its time, or why it does not count.</summary>
    public sealed record Result(long? Time, bool IsMissing = false, string? Error = null)
    {
        public string Status => Time is not null ? "legal" : IsMissing ? "missing" : "illegal";
    }

    public sealed record Row(string Input, IReadOnlyList<Result> Results, IReadOnlyList<int> Ranks);
}
