using System.Text.RegularExpressions;
using Solver.Core.Messages;
using Solver.Sheets.Columns;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

/// <summary>
/// Finds pickups that must come before a drop-off. Without vehicles they are refused, as a round has no such rule.
/// </summary>
internal static partial class Shipments
{
    /// <summary>The column that marks pickups. By choosing not to read it, the user says that there are none.</summary>
    public static SheetColumn? ColumnOfKinds(StopTable table) => table.Columns.FirstOrDefault(column =>
        (column.Field == Field.Type || column is { Field: Field.None, IsChosen: false }) && column.Cells.Any(IsPickup));

    public static void Check(StopTable table, IReadOnlyList<TableRow> rows, Remarks remarks)
    {
        if (ColumnOfKinds(table) is not { } kinds)
        {
            return;
        }

        var byKind = rows.ToLookup(row => IsPickup(row[kinds.Index]));
        var isTied = false;
        foreach (var order in table.Columns.Where(IsOrder))
        {
            var dropOffs = byKind[false].ToLookup(row => row[order.Index]);
            foreach (var pickup in byKind[true].Where(row => !Spelling.IsBlank(row[order.Index])))
            {
                if (dropOffs[pickup[order.Index]].FirstOrDefault() is { } dropOff)
                {
                    isTied = true;
                    remarks.Fault(
                        pickup.Number,
                        new Message(
                            "stop.shipment",
                            $"this pickup and the drop-off in row {dropOff.Number} are one shipment, "
                            + $"'{pickup[order.Index]}'; add a sheet of vehicles, "
                            + $"or the drop-off could come first"));
                }
            }
        }

        if (!isTied && !kinds.IsChosen)
        {
            remarks.Warn(
                kinds.Shown,
                new Message(
                    "column.marksPickups",
                    $"column {kinds.Letters}, '{kinds.Header}', marks pickups; they are planned as other stops, "
                    + $"and may come after any drop-off"));
        }
    }

    public static bool IsPickup(string cell) => Pickup().IsMatch(Spelling.Plain(cell));

    /// <summary>Whether a stop's type leaves it in doubt which way its goods go, as "return" does.</summary>
    public static bool HintsAtPickup(string cell) => !IsPickup(cell) && PickupHint().IsMatch(Spelling.Plain(cell));

    private static bool IsOrder(SheetColumn column) => Headers.SenseOf(column.Header) is var sense
        && column.Field is Field.None or Field.Name
        && (sense.HasAny(Sense.Order | Sense.Id) || (sense == Sense.Stop && column.Field == Field.None))
        && !sense.HasAny(Sense.Type | Sense.Date | Sense.Time | Sense.Courier | Sense.Customer);

    [GeneratedRegex("^(pick[- _]?up|collect(ion)?|pu|[取提揽][货件收]?)$")]
    private static partial Regex Pickup();

    [GeneratedRegex(@"\b(pick[- _]?ups?|collect(ions?)?|returns?)\b|[取提揽退][货件]")]
    private static partial Regex PickupHint();
}
