using Solver.Core.Problems;

namespace Solver.Cli.Shell;

/// <summary>Phrases that several commands print.</summary>
internal static class Words
{
    /// <summary>"1 input", "2 inputs".</summary>
    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    public static string CitySize(int rows, int columns, int customers) =>
        $"{rows}×{columns}, {Count(customers, "customer")}";

    public static string Size(ProblemSize size) => size is { Rows: { } rows, Columns: { } columns }
        ? CitySize(rows, columns, size.Customers)
        : $"{Count(size.Customers, "job")}, {Count(size.Periods ?? 1, "period")}";

    /// <summary>"5760 s", "5760 s, 2 jobs unassigned".</summary>
    public static string Score(Score score) =>
        $"{score.Time} s{(score.Unassigned > 0 ? $", {Count(score.Unassigned, "job")} unassigned" : "")}";
}
