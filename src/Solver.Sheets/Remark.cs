namespace Solver.Sheets;

/// <summary>Something to tell the user about a file.</summary>
/// <param name="File">The file's name.</param>
/// <param name="Row">The row, as a spreadsheet numbers it; null if it is about the whole file.</param>
/// <param name="Text">What is wrong and what to do, or what was assumed.</param>
/// <param name="IsFault">Whether it must be mended before there can be rounds.</param>
public sealed record Remark(string File, int? Row, string Text, bool IsFault)
{
    public override string ToString() => Row is null ? $"{File}: {Text}" : $"{File}:{Row}: {Text}";
}
