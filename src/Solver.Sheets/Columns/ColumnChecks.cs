using Solver.Core.Messages;
using Solver.Sheets.Stops;
using Solver.Sheets.Values;

namespace Solver.Sheets.Columns;

/// <summary>Tells of columns that are missing, unread, or read on a guess that the user should confirm.</summary>
internal static class ColumnChecks
{
    private const Sense OfTime = Sense.Time | Sense.Window | Sense.Service | Sense.Unit;

    public static void Check(IReadOnlyList<SheetColumn> columns, int? headerRow, Remarks remarks)
    {
        int Count(Field field) => columns.Count(column => column.Field == field);
        if (Count(Field.Name) + Count(Field.Address) + Count(Field.Order) == 0)
        {
            remarks.Fault(
                headerRow,
                new Message("column.noName", "no column is headed Name or Address; say which column holds what"),
                Question.Column);
        }

        if (Count(Field.Latitude) != Count(Field.Longitude))
        {
            remarks.Fault(
                headerRow,
                new Message(
                    "column.unpairedCoordinates",
                    "latitude and longitude need a column each; say which column holds what"),
                Question.Column);
        }

        if (Math.Max(Count(Field.From), Count(Field.Until)) > 1 && Count(Field.From) != Count(Field.Until))
        {
            remarks.Fault(
                headerRow,
                new Message("column.unpairedWindows", "each of several windows needs a column for either end"),
                Question.Column);
        }

        foreach (var column in columns.Where(column => column.Cells.Count > 0))
        {
            if (!column.IsChosen && DoubtAbout(column) is { } doubt)
            {
                remarks.Warn(column.Shown, doubt);
            }
            else if (column.Field == Field.None)
            {
                remarks.Notice(headerRow, SheetMessages.Unread(column));
            }
        }
    }

    private static Message? DoubtAbout(SheetColumn column)
    {
        var letters = column.Letters;
        var header = column.Header;
        var sense = Headers.SenseOf(header);
        return column.Field switch
        {
            Field.None when HoldsTimes(column, sense) =>
                new Message(
                    "column.unreadTimes",
                    $"column {letters}, '{header}', holds times such as '{TimeIn(column)}', but is not read"),
            Field.None when sense.HasAny(Sense.Pickup)
                && sense.HasAny(Sense.Address | Sense.Latitude | Sense.Coordinates | Sense.Stop) =>
                new Message(
                    "column.unreadPickups",
                    $"column {letters}, '{header}', holds places of pickups, but is not read; "
                    + $"no round will call there"),
            Field.From or Field.Until or Field.Window when column.Guess.Certainty < Certainty.Sure =>
                new Message(
                    "column.guessedWindow",
                    $"column {letters}, '{header}', is taken to say when a stop may be served; is that right?"),
            Field.LatLon when column.Guesser.IsLatitudeFirst() is null =>
                new Message(
                    "column.guessedOrder",
                    $"column {letters}, '{header}', is read with the latitude first; is that right?"),
            Field.Latitude when column.Guess.Certainty == Certainty.Makeshift && !sense.HasAny(Sense.Coordinates) =>
                new Message(
                    "column.guessedLatitude",
                    $"column {letters}, '{header}', is taken for the latitude; is that right?"),
            _ => null,
        };
    }

    private static string TimeIn(SheetColumn column) =>
        column.Cells.FirstOrDefault(CellShapes.NamesTime) ?? column.Cells[0];

    private static bool HoldsTimes(SheetColumn column, Sense sense)
    {
        var cells = column.Cells;
        bool Most(Func<string, bool> fits) => cells.Mostly(fits);
        // "Deliver by" may well head times, but "Max weight" and "Min temperature" do not.
        var isHeadedSo = !sense.HasAny(Sense.Date | Sense.Id | Sense.Type)
            && sense.HasAny(OfTime | Sense.Opens | Sense.Closes)
            && (!sense.HasFlag(Sense.Vague | Sense.Unknown) || sense.HasAny(Sense.Time | Sense.Service));
        var hasUnit = Spans.UnitIn(column.Header) is not null && !sense.HasAny(Sense.Vague);
        return cells.Any(CellShapes.NamesTime)
            || Most(CellShapes.IsWindow)
            || cells.All(CellShapes.IsQuarterHour)
            || ((isHeadedSo || hasUnit) && Most(CellShapes.IsFigure));
    }
}
