using System.Text.RegularExpressions;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Sheets.Columns;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

/// <summary>
/// Reads the cells of a <see cref="StopTable"/>. What it cannot be sure of is a fault that names the row.
/// </summary>
internal sealed partial class StopReader
{
    private readonly StopTable _table;
    private readonly Remarks _remarks;
    private readonly List<TableRow> _rows = [];
    private readonly ServiceReader _services;
    private readonly HoursReader _hours;

    public StopReader(StopTable table, ImportSettings settings, Remarks remarks)
    {
        _table = table;
        _remarks = remarks;
        foreach (var row in table.Rows)
        {
            if (Asides.IsAside(row, table))
            {
                remarks.Notice(
                    row.Number,
                    new Message("sheet.aside", $"'{row.Cells.First(cell => cell != "")}' is passed over, as no stop"));
            }
            else
            {
                _rows.Add(row);
            }
        }

        var sound = _rows.FindAll(row => !IsGarbled(row));
        _services = new(table, sound, settings, remarks);
        _hours = new(table, sound, remarks);
        if (!settings.HasVehicles)
        {
            Shipments.Check(table, sound, remarks);
        }
    }

    /// <inheritdoc cref="ServiceReader.IsUnitInDoubt"/>
    public bool IsServiceUnitInDoubt => _services.IsUnitInDoubt;

    public List<StopRow> Read() => StopKeys.AddTo([.. _rows.Select(StopOf)]);

    private bool IsGarbled(TableRow row) =>
        _table.Table.Worksheet is null && row.Cells.Skip(_table.HeaderWidth).Any(cell => cell != "");

    private StopRow StopOf(TableRow row, int index)
    {
        var address = Text(row, Field.Address);
        var name = Text(row, Field.Name) ?? address ?? Text(row, Field.Order) ?? $"#{row.Number}";
        if (IsGarbled(row))
        {
            _remarks.Fault(row.Number, SheetMessages.ExtraCells);
            return new(row.Number, index, name) { IsGarbled = true, HasBadLocation = true };
        }

        var phone = Text(row, Field.Phone);
        if (phone is not null && Rounded().IsMatch(phone))
        {
            _remarks.Notice(
                row.Number,
                new Message(
                    "stop.roundedPhone", $"a spreadsheet has rounded the phone number '{phone}'; format it as text"));
        }

        var note = Text(row, Field.Note);
        var hours = _hours.Read(row);
        if (note is not null && !hours.Ends.Any() && (CellShapes.NamesTime(note) || CellShapes.IsWindow(note)))
        {
            _remarks.Notice(
                row.Number,
                new Message("stop.timeInNote", $"the note '{note}' names a time, but the stop has no window"));
        }

        var location = LocationOf(row);
        var hasCoordinates = new[] { Field.Latitude, Field.Longitude, Field.LatLon, Field.LonLat }
            .Any(field => !Spelling.IsBlank(_table.Cell(row, field)));
        var courier = Text(row, Field.Courier);
        return new(row.Number, index, name)
        {
            Contact = new(address, phone, note),
            Location = location,
            HasBadLocation = location is null && hasCoordinates,
            Service = _services.Read(row),
            Hours = hours,
            Courier = courier is null || IsNobody(courier) ? null : courier,
            Type = _table.Cell(row, Field.Type),
        };
    }

    private static bool IsNobody(string courier) =>
        Spelling.IsBlankName(courier) || Unassigned().IsMatch(Spelling.Plain(courier));

    private string? Text(TableRow row, Field field)
    {
        var text = _table.Cell(row, field);
        if (text.Length > RoundLimits.LongestDescription)
        {
            var reason = new Message(
                "text.tooLong", $"is longer than the limit of {RoundLimits.LongestDescription} characters");
            _remarks.Fault(row.Number, reason.At(ColumnOf(field)!.Label));
        }

        return text == "" ? null : text;
    }

    private SheetColumn? ColumnOf(Field field) => _table.ColumnsOf(field).FirstOrDefault();

    private Coordinates? LocationOf(TableRow row)
    {
        if ((ColumnOf(Field.LatLon) ?? ColumnOf(Field.LonLat)) is { } pair)
        {
            return pair.Read(row, text => CoordinatePairs.Parse(text, pair.Field == Field.LatLon), _remarks);
        }

        var latitude = ColumnOf(Field.Latitude).Read(row, text => Degrees.Parse(text, isLatitude: true), _remarks);
        var longitude = ColumnOf(Field.Longitude).Read(row, text => Degrees.Parse(text, isLatitude: false), _remarks);
        bool Lacks(Field field) => Spelling.IsBlank(_table.Cell(row, field));
        if (_table.HasCoordinates && Lacks(Field.Latitude) != Lacks(Field.Longitude))
        {
            _remarks.Fault(
                row.Number, new Message("stop.oneCoordinate", "the stop has only one of latitude and longitude"));
        }

        return latitude is null || longitude is null ? null : new(longitude.Value, latitude.Value);
    }

    [GeneratedRegex(@"^[0-9][.,][0-9]+[eE]\+[0-9]+$")]
    private static partial Regex Rounded();

    [GeneratedRegex(@"^(\?+|tb[acd]|unassigned|nobody|#n/a|待定|未分配|未指派)$")]
    private static partial Regex Unassigned();
}
