using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

/// <summary>
/// Names a stop by its content. A key is the stop's name, and after a line break its place, if the name is not enough.
/// </summary>
internal static class StopKeys
{
    public static List<StopRow> AddTo(List<StopRow> stops)
    {
        var namesakes = stops.CountBy(NameOf).ToDictionary();
        return stops.ConvertAll(stop =>
            stop with { Key = namesakes[NameOf(stop)] == 1 && NameOf(stop) != "" ? NameOf(stop) : FullKeyOf(stop) });
    }

    /// <summary>The stop with a key from an earlier state of the sheet; null if none or several have it now.</summary>
    public static StopRow? Find(IReadOnlyList<StopRow> stops, string key)
    {
        var found = stops.Where(stop => NameOf(stop) == key || FullKeyOf(stop) == key).DistinctBy(FullKeyOf).ToList();
        return found is [var only] ? only : null;
    }

    /// <summary>A number is no name, since rows are numbered again when one is deleted.</summary>
    private static string NameOf(StopRow stop) =>
        CellShapes.IsFigure(stop.Name) && stop.Location is not null ? "" : Spelling.Plain(stop.Name);

    private static string FullKeyOf(StopRow stop) =>
        $"{NameOf(stop)}\n{stop.Location?.Latitude},{stop.Location?.Longitude},{stop.Contact.Address}";
}
