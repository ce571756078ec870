using Solver.Core.Rounds;

namespace Solver.Dispatch.Tests;

/// <summary>Rounds along one street, with the depot at 0. All their times are minutes after eight.</summary>
internal static class Street
{
    private const int Eight = 8 * 3600;
    private const int AllDay = 600;

    public static long At(int minutes) => Eight + (60 * minutes);

    /// <param name="stops">How many minutes from the depot each lies, and when it is open.</param>
    /// <param name="shiftEnd">When the courier must be back.</param>
    public static Round Round((int Place, int Opens, int Closes)[] stops, int shiftEnd = AllDay)
    {
        int[] places = [0, .. stops.Select(stop => stop.Place)];
        var seconds = new int[places.Length, places.Length];
        for (var from = 0; from < places.Length; from++)
        {
            for (var to = 0; to < places.Length; to++)
            {
                seconds[from, to] = 60 * Math.Abs(places[from] - places[to]);
            }
        }

        var jobs = stops.Select((stop, index) => new DeliveryJob((ulong)(100 + index), new(index + 1))
        {
            Windows = [new(At(stop.Opens), At(stop.Closes))],
        });
        return new(new(1, new(0), new(0)) { Shift = new(At(0), At(shiftEnd)) }, jobs, [new(0, seconds)]);
    }

    public static Round OpenAllDay(params int[] places) => Round([.. places.Select(place => (place, 0, AllDay))]);

    public static Report Tick(int stop, int minutes, string? id = null) =>
        new(ReportKind.Delivered, At(minutes), stop) { Id = id };

    public static Report Late(int? stop, int minutes, int? madeAt = null, string? id = null) =>
        new(ReportKind.Late, At(minutes), stop) { Id = id, MadeAt = madeAt is { } made ? At(made) : null };

    public static Report Undo(params string[] ids) => new(ReportKind.Undone, At(0)) { Undoes = ids };

    /// <summary>"0@10 1@20 !2@30 back 60", where ! marks a stop that no longer fits.</summary>
    public static string Describe(this Day day)
    {
        var progress = day.Progress;
        var visits = progress.Visits.Select(visit => $"{visit.Stop}@{Minutes(visit.Arrival)}");
        var dropped = progress.Dropped.Select(stop => $"!{stop.Stop}@{Minutes(stop.Arrival)}");
        return string.Join(' ', [.. visits, .. dropped, $"back {Minutes(progress.Return)}"]);
    }

    private static long? Minutes(long? time) => (time - Eight) / 60;
}
