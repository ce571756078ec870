using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

/// <summary>The times of one row as they were written. If it has both kinds of window, both hold.</summary>
/// <param name="Windows">From the columns that give a window in one cell.</param>
/// <param name="Limits">From the columns that give one end each.</param>
/// <param name="Day">From the column of dates.</param>
internal sealed record WrittenHours(
    IReadOnlyList<WrittenWindow> Windows, IReadOnlyList<WrittenWindow> Limits, string? Day)
{
    public static WrittenHours None { get; } = new([], [], null);

    public IEnumerable<WrittenTime> Ends =>
        Windows.Concat(Limits).SelectMany(window => new[] { window.From, window.Until }).OfType<WrittenTime>();
}
