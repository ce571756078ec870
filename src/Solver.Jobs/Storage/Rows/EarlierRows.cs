namespace Solver.Jobs.Storage.Rows;

/// <summary>
/// Fills in the kinds that releases 1.0 and 1.1 do not store. Their processes still write rows while a cluster is being
/// upgraded. Those releases know just these two formats, so nothing is ever added here.
/// </summary>
public static class EarlierRows
{
    internal const string RoundKind = "round";

    private static readonly ProblemFormat CityFormat = new("city", 1);
    private static readonly ProblemFormat RoundFormat = new(RoundKind, 2);

    /// <summary>The name of an input's kind, given its columns; null until it is read.</summary>
    public static string? KindOf(string? stored, int? customers, int? periods) =>
        stored ?? (customers is null ? null : FormatOf(periods).Kind);

    /// <summary>The format of an input that is read, given its columns.</summary>
    internal static ProblemFormat FormatOf(string? kind, int? number, int? periods) =>
        kind is null || number is null ? FormatOf(periods) : new(kind, number.Value);

    /// <summary>What a worker reads that does not say. Release 1.0 names no version, and knows no rounds.</summary>
    internal static string[] FormatsOfWorker(string? version) =>
        version is null ? [$"{CityFormat}"] : [$"{CityFormat}", $"{RoundFormat}"];

    private static ProblemFormat FormatOf(int? periods) => periods is null ? CityFormat : RoundFormat;
}
