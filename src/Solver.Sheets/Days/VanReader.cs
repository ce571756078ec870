using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Days.Model;
using Solver.Sheets.Stops;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Days;

/// <summary>
/// Reads the cells of a <see cref="VanTable"/>. What it cannot be sure of is a fault that names the row.
/// </summary>
internal sealed class VanReader(VanTable table, SiteFinder sites, Remarks remarks)
{
    /// <summary>
    /// Between the parts of a name, such as a van's and its driver's. Each part pins an order to the van.
    /// </summary>
    public const string NameSeparator = " · ";

    private const int UsualShiftSeconds = 10 * ClockTimes.Hour;

    /// <summary>Those that have no fault, with ids from 1.</summary>
    public async Task<List<Van>> ReadAsync()
    {
        var vans = new List<Van>();
        foreach (var row in table.ColumnOf(VanField.Name) is null ? [] : table.Rows)
        {
            // A cell that cannot be read counts as blank, so its van would lack that limit.
            var faultsBefore = remarks.Faults;
            if (await VanOfAsync(row) is not { } van || remarks.Faults > faultsBefore)
            {
                continue;
            }

            var isNew = !vans.Exists(other => Names.Comparer.Equals(other.Name, van.Name));
            if (remarks.Holds(row.Number, () => Check(van, isNew)))
            {
                vans.Add(van with { Id = vans.Count + 1 });
            }
        }

        return vans;
    }

    private static void Check(Van van, bool isNew)
    {
        DayRules.Check(van);
        DayRules.Demand(isNew, () => DayRules.NameTwice(van.Name));
    }

    private async Task<Van?> VanOfAsync(TableRow row)
    {
        if (!table.IsOfWorkbook && row.Cells.Skip(table.HeaderWidth).Any(cell => cell != ""))
        {
            remarks.Fault(row.Number, SheetMessages.ExtraCells);
            return null;
        }

        var name = string.Join(NameSeparator, table.Cells(row, VanField.Name));
        var start = await SiteAsync(row, VanField.Start, VanField.StartLatitude, VanField.StartLongitude);
        var isOpenEnded = table.Cells(row, VanField.End) is [var written] && SiteFinder.MeansLastStop(written);
        var end = isOpenEnded ? null : await SiteAsync(row, VanField.End, VanField.EndLatitude, VanField.EndLongitude);
        var namesStart = table.Cells(row, VanField.Start).Count + table.Cells(row, VanField.StartLatitude).Count > 0;
        if ((namesStart ? start : sites.DepotOf(name, row.Number, remarks)) is not { } site)
        {
            return null;
        }

        var shift = ShiftOf(row, sites.HoursOf(site));
        return new(name, site, shift)
        {
            End = end,
            EndsAtLastStop = isOpenEnded,
            Capacity = new(
                Amount(row, VanField.Weight, Field.Weight),
                Amount(row, VanField.Volume, Field.Volume),
                (int?)Amount(row, VanField.Pieces, Field.Pieces)),
            Break = BreakOf(row, shift),
            Skills = SkillLists.Parse(table.Cells(row, VanField.Skills)),
            Prices = new(
                Amount(row, VanField.FixedCost) ?? 0,
                Amount(row, VanField.CostPerHour) ?? 0,
                Amount(row, VanField.CostPerKm) ?? 0),
            MostStops = (int?)Amount(row, VanField.MostStops, Field.Pieces),
            Phone = table.Cells(row, VanField.Phone).FirstOrDefault(),
        };
    }

    private decimal? Amount(TableRow row, VanField field, Field dimension = Field.None) =>
        table.ColumnOf(field) is { } column
            ? column.Read(row, new Amounts(column, dimension, table.IsOfWorkbook).Parse, remarks)
            : null;

    /// <summary>Null if the row names none, and after a fault.</summary>
    private async Task<Site?> SiteAsync(TableRow row, VanField named, VanField latitudes, VanField longitudes)
    {
        var text = table.Cells(row, named).FirstOrDefault();
        var latitude = table.ColumnOf(latitudes).Read(row, cell => Degrees.Parse(cell, isLatitude: true), remarks);
        var longitude = table.ColumnOf(longitudes).Read(row, cell => Degrees.Parse(cell, isLatitude: false), remarks);
        if (table.Cells(row, latitudes).Count != table.Cells(row, longitudes).Count)
        {
            remarks.Fault(
                row.Number, new Message("van.oneCoordinate", "the row has only one of latitude and longitude"));
        }

        return latitude is { } north && longitude is { } east ? sites.At(new(east, north), text, row.Number, remarks)
            : text is null ? null
            : await sites.FindAsync(text, row.Number, remarks);
    }

    /// <summary>An end that is not given is the depot's, or else the usual one.</summary>
    private TimeWindow ShiftOf(TableRow row, TimeWindow? depotHours)
    {
        var (from, until) = Written(row, VanField.Shift, VanField.ShiftStart, VanField.ShiftEnd);
        var start = from?.Seconds ?? (int?)depotHours?.Start ?? Couriers.DefaultStart;
        var opening = from ?? new WrittenTime(start, Notation.TwentyFourHour);
        var closes = depotHours?.End is < DayWindows.NoEnd and var closing && closing > start ? closing : (long?)null;
        var shift = until is null
            ? new(start, closes ?? Math.Min(DayClock.End, start + UsualShiftSeconds))
            : DayWindows.Between(new(opening, until));
        if (from is null || until is null)
        {
            var hours = $"{ClockTimes.Format(shift.Start)}-{ClockTimes.Format(shift.End)}";
            remarks.Notice(
                null, new Message("van.usualShift", $"a shift that is not given in full is taken as {hours}"));
        }

        return shift;
    }

    private VanBreak? BreakOf(TableRow row, TimeWindow shift)
    {
        var lengths = table.ColumnOf(VanField.Break);
        var unit = Spans.UnitIn(lengths?.Header ?? "") ?? Spans.Minute;
        int SecondsOf(string cell) =>
            (int)Math.Min(int.MaxValue, Math.Round(Spans.Parse(cell, unit, decimalMark: null)));
        var length = lengths.Read(row, SecondsOf, remarks);
        var written = Written(row, VanField.BreakWindow, VanField.BreakFrom, VanField.BreakUntil);
        if (length == 0 || (length is null && written == default))
        {
            return null;
        }

        if (written == default)
        {
            remarks.Notice(
                null, new Message("van.usualBreak", "a break without a time begins in the middle third of its shift"));
            var third = (shift.End - shift.Start) / 3;
            return new(length!.Value, new(shift.Start + third, shift.End - third));
        }

        var asStop = new StopRow(row.Number, 0, "") { Hours = new([], [written], null) };
        if (DayWindows.Of(asStop, shift, remarks) is not [.., var window])
        {
            return null;
        }

        if (length is null && (written.From is null || written.Until is null))
        {
            remarks.Fault(row.Number, new Message("van.breakLength", "the break needs a length, or both its ends"));
            return null;
        }

        return length is { } seconds
            ? new(seconds, window with { End = Math.Min(window.End, shift.End) })
            : new((int)(window.End - window.Start), window with { End = window.Start });
    }

    private WrittenWindow Written(TableRow row, VanField whole, VanField from, VanField until)
    {
        static WrittenWindow OneWindow(string cell) => WindowText.Parse(cell, ClockTimes.Read) is [var only]
            ? only
            : throw new BadValueException(new Message("cell.oneWindow", $"'{cell}' must be one span of time"));
        var both = table.ColumnOf(whole).Read(row, OneWindow, remarks);
        return new(
            table.ColumnOf(from).Read(row, ClockTimes.Read, remarks) ?? both?.From,
            table.ColumnOf(until).Read(row, ClockTimes.Read, remarks) ?? both?.Until);
    }
}
