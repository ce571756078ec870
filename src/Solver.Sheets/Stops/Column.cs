namespace Solver.Sheets.Stops;

/// <summary>How one column of a sheet was read.</summary>
/// <param name="Letters">Its name in a spreadsheet, such as C.</param>
/// <param name="Header">Its header.</param>
/// <param name="Field">What it is taken for.</param>
/// <param name="Samples">Its first few values.</param>
public sealed record Column(string Letters, string Header, Field Field, IReadOnlyList<string> Samples)
{
    /// <summary>Names it in <see cref="LastingChoices"/>, wherever it moves.</summary>
    public string Key { get; init; } = "";
}
