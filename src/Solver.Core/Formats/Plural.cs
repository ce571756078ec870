namespace Solver.Core.Formats;

/// <summary>Counts things in English.</summary>
public static class Plural
{
    /// <summary>"1 input", "2 inputs".</summary>
    public static string Of(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
