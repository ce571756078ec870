using System.Text.RegularExpressions;
using Solver.Sheets.Stops;

namespace Solver.Sheets.Columns;

/// <summary>Knows the headers that count only beside vehicles. Rounds leave such columns unread.</summary>
internal static partial class OrderHeaders
{
    /// <summary>Null if the header is none of them.</summary>
    public static Guess? GuessOf(SheetColumn column)
    {
        var sense = Headers.SenseOf(column.Header);
        var field = FieldOf(Headers.Spaced(column.Header));
        if (field != Field.None && !sense.HasAny(Sense.Id | Sense.Note | Sense.Type | Sense.Time | Sense.Window))
        {
            return new(field, Certainty.Sure);
        }

        // "Number of parcels" is a count, and "Parcel number" names one.
        if (field == Field.Pieces && CountOf().IsMatch(Headers.Spaced(column.Header)))
        {
            return new(field, Certainty.Sure);
        }

        return sense.HasAny(Sense.Order) && sense.HasOnly(Sense.Order | Sense.Id) ? new(Field.Order, Certainty.Sure)
            : sense == Sense.Id || sense == (Sense.Id | Sense.Stop) ? new(Field.Order, Certainty.Makeshift)
            : null;
    }

    /// <summary>The load, the skills or the priority that a header names, of an order or of a van.</summary>
    /// <param name="header">In the form of <see cref="Headers.Spaced"/>.</param>
    public static Field FieldOf(string header) =>
        OfOnePiece().IsMatch(header) ? Field.None
        : Weight().IsMatch(header) ? Field.Weight
        : Volume().IsMatch(header) ? Field.Volume
        : Pieces().IsMatch(header) ? Field.Pieces
        : Skills().IsMatch(header) ? Field.Skills
        : Priority().IsMatch(header) ? Field.Priority
        : Field.None;

    /// <summary>The weight of one piece is not the order's.</summary>
    [GeneratedRegex(@"\b(unit|per|each|price|value)\b|单件|单价|单位")]
    private static partial Regex OfOnePiece();

    [GeneratedRegex(@"weight|payload|\b(mass|wt|kgs?|lbs?|tonnes?)\b|重量|毛重|净重|载重|公斤|千克")]
    private static partial Regex Weight();

    [GeneratedRegex(@"volume|\b(vol|cbm|m3|litres|liters)\b|m³|体积|容积|方数|立方")]
    private static partial Regex Volume();

    [GeneratedRegex(
        @"\b(pieces|pcs|parcels|packages|qty|quantity|boxes|cartons|crates|pallets|items|units|colli)\b|件数|数量|箱数")]
    private static partial Regex Pieces();

    [GeneratedRegex(@"\b(skills?|requires|requirements?|equipment|features)\b|技能|特殊要求|车型要求|设备")]
    private static partial Regex Skills();

    [GeneratedRegex(@"\b(priority|prio|urgency)\b|优先")]
    private static partial Regex Priority();

    [GeneratedRegex(@"^(number|no\.?|num|nr\.?) ")]
    private static partial Regex CountOf();
}
