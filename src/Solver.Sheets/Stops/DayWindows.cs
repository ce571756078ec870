using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Days.Model;
using Solver.Sheets.Values;
using static Solver.Sheets.Values.ClockTimes;

namespace Solver.Sheets.Stops;

/// <summary>
/// Places written times on a courier's day. People leave out "pm" and "on the next day" wherever the shift implies it.
/// </summary>
internal static class DayWindows
{
    /// <summary>The end of a window that has none: the end of the next day.</summary>
    public const int NoEnd = DayClock.End;

    /// <summary>Hardly a door opens earlier, so a bare hour before this one is in the afternoon.</summary>
    private const int EarliestOpening = 5 * Hour;

    /// <summary>A bare hour from this one on is in the morning, if the shift starts in the morning.</summary>
    private const int Morning = 7 * Hour;

    /// <summary>A shift without an end that starts this late is taken to go on through the night.</summary>
    private const int Evening = 17 * Hour;

    /// <summary>The moment until which a shift goes on after midnight; null for a shift by day.</summary>
    public static long? EndOfNight(TimeWindow shift) => shift.End switch
    {
        NoEnd => shift.Start >= Evening ? shift.Start + Noon : null,
        > Day => shift.End,
        _ => null,
    };

    /// <summary>A row's windows. Without a shift, as for the depot that sets it, each goes by its own ends.</summary>
    public static List<TimeWindow> Of(StopRow stop, TimeWindow? shift, Remarks remarks)
    {
        List<TimeWindow> PlaceAll(IReadOnlyList<WrittenWindow> written, bool isInOneCell) =>
        [
            .. written.SelectMany(window => Place(window, isInOneCell, shift, stop.Row, remarks))
                .Distinct().OrderBy(window => window.Start),
        ];
        var windows = PlaceAll(stop.Hours.Windows, isInOneCell: true);
        var limits = PlaceAll(stop.Hours.Limits, isInOneCell: false);
        if (windows.Count == 0 || limits.Count == 0)
        {
            return [.. windows, .. limits];
        }

        // A deadline beside opening hours: both hold.
        List<TimeWindow> shared =
        [
            .. from window in windows
               from limit in limits
               let both = new TimeWindow(Math.Max(window.Start, limit.Start), Math.Min(window.End, limit.End))
               where both.Start <= both.End
               select both,
        ];
        if (shared.Count == 0)
        {
            remarks.Fault(
                stop.Row,
                new Message("window.disjoint", "the window and the earliest or latest time have no moment in common"));
        }

        return shared;
    }

    /// <summary>The span between two ends, of which the second may be on the other side of noon or midnight.</summary>
    /// <returns>It ends before it starts if neither is likely.</returns>
    public static TimeWindow Between(WrittenWindow written)
    {
        var from = written.From?.Seconds ?? 0;
        var until = written.Until?.Seconds ?? NoEnd;
        if (written is not { From: { } opens, Until: { } closes })
        {
            return new(from, until == 0 ? Day : until);
        }

        // In 1-3pm, the afternoon is named once for both ends.
        if (opens.MayBePm && closes.Notation == Notation.TwelveHour && until - from > Noon)
        {
            return new(from + Noon, until);
        }

        // In 8am-8 and 下午2点-4点, the second end is the next such hour.
        if (opens.Notation == Notation.TwelveHour && closes.MayBePm && until <= from && until + Noon > from)
        {
            return new(from, until + Noon);
        }

        if (until >= from && until > 0)
        {
            return new(from, until);
        }

        // 9-5 is a working day, but 10:00-9:00 rather has its ends swapped.
        var isShortDay = until + Noon - from is > 0 and <= 10 * Hour && until < 8 * Hour;
        if (closes.MayBePm && isShortDay && from < Noon + Hour)
        {
            return new(from, until + Noon);
        }

        var isOvernight = until == 0 || (until < EarliestOpening && !closes.MayBePm) || until + Day - from <= 14 * Hour;
        return new(from, isOvernight ? until + Day : until);
    }

    private static List<TimeWindow> Place(
        WrittenWindow written, bool isInOneCell, TimeWindow? shift, int row, Remarks remarks)
    {
        var window = Between(written);
        if (window.End < window.Start)
        {
            remarks.Fault(
                row,
                new Message(
                    "window.reversed",
                    $"the window closes at {Format(window.End)}, before it opens at {Format(window.Start)}; "
                    + $"write 17:00 for 5 pm, and 25:00 for 1:00 on the next day"));
            return [];
        }

        if (written.Until is { MayBePm: true } closes && window.End == closes.Seconds + Noon
            && written.From?.Notation != Notation.TwelveHour)
        {
            NoteAfternoon(closes, row, remarks);
        }

        if (isInOneCell && window.Start == window.End)
        {
            remarks.Notice(
                row,
                new Message(
                    "window.instant",
                    $"the window opens and closes at {Format(window.Start)}; is pm meant for its end?"));
        }

        if (shift is not { } known)
        {
            return [window];
        }

        if (InTheNight(written, window, known) is [_, ..] nightly)
        {
            return nightly;
        }

        if (IsAfternoon(written, window, isInOneCell, known))
        {
            NoteAfternoon((written.From ?? written.Until)!.Value, row, remarks);
            return [new(written.From is null ? 0 : window.Start + Noon, Math.Min(window.End + Noon, NoEnd))];
        }

        // In 1:30-17:00, only the end is on the 24-hour clock.
        if (written.From is { MayBePm: true, Seconds: < EarliestOpening } opens && opens.Seconds < known.Start
            && opens.Seconds + Noon < window.End)
        {
            NoteAfternoon(opens, row, remarks);
            return [window with { Start = opens.Seconds + Noon }];
        }

        // A door that is open from 22:00 to 6:00 is still open for a courier who leaves at 5:00.
        var passesMidnight = written.Until?.Seconds < window.Start && window.End - Day > known.Start;
        return passesMidnight ? [new(0, window.End - Day), window] : [window];
    }

    private static void NoteAfternoon(WrittenTime time, int row, Remarks remarks) => remarks.Notice(
        row,
        new Message(
            "window.readAsAfternoon",
            $"{Format(time.Seconds)} is read as {Format(time.Seconds + Noon)}; for the morning, add am"));

    /// <summary>The window on each of the two days on which it meets a night shift; none for a shift by day.</summary>
    private static List<TimeWindow> InTheNight(WrittenWindow written, TimeWindow window, TimeWindow shift)
    {
        if (EndOfNight(shift) is not { } end)
        {
            return [];
        }

        var tomorrow = new TimeWindow(written.From is null ? 0 : window.Start + Day, Math.Min(window.End + Day, NoEnd));
        return written switch
        {
            { Until: null } => tomorrow.Start < end && window.Start < Noon ? [tomorrow] : [],
            { From: null } => window.End < Math.Min(shift.Start, Noon) ? [tomorrow] : [],
            _ => [.. new[] { window, tomorrow }.Where(each => each.End >= shift.Start && each.Start <= end)],
        };
    }

    /// <summary>Whether bare hours are pointless before the shift, and make sense twelve hours later.</summary>
    private static bool IsAfternoon(WrittenWindow written, TimeWindow window, bool isInOneCell, TimeWindow shift)
    {
        var first = (written.From ?? written.Until)!.Value;
        var areBare = first.MayBePm && (written.Until is not { } until || (until.MayBePm && window.End < Noon));
        if (!areBare || first.Seconds >= shift.Start)
        {
            return false;
        }

        var isOver = window.End < shift.Start;
        var fitsLater = shift.End != NoEnd && first.Seconds + Noon < shift.End;
        return first.Seconds < EarliestOpening
            || (first.Seconds < Morning && written switch
            {
                // "After 6" is the evening, though a shop that opens at 6 does so in the morning.
                { Until: null } => isInOneCell,
                { From: null } => true,
                _ => isOver && fitsLater,
            })
            || (isOver && shift.Start >= Noon && first.Seconds + Noon >= shift.Start);
    }
}
