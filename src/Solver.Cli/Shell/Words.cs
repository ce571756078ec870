namespace Solver.Cli.Shell;

/// <summary>Phrases that several commands print.</summary>
internal static class Words
{
    /// <summary>"1 input", "2 inputs".</summary>
    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    public static string CitySize(int rows, int columns, int customers) =>
        $"{rows}×{columns}, {Count(customers, "customer")}";
}
