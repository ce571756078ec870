using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Sheets.Columns;

namespace Solver.Sheets;

/// <summary>The remarks that several readers make, such as those of stops and of vans.</summary>
internal static class SheetMessages
{
    public static Message ExtraCells =>
        new("sheet.extraCells", "the row has more cells than the header; put text with a comma in quotes");

    public static Message Unread(SheetColumn column) =>
        new("column.unread", $"column {column.Letters}, '{column.Header}', is not read");

    public static Message Twins(SheetColumn one, SheetColumn other) =>
        new("column.twins", $"the columns '{one.Label}' and '{other.Label}' mean the same; choose one");

    public static Message Title(string text) =>
        new("sheet.title", $"'{text}' is passed over, as it stands above the header");

    public static Message Estimated(double speed) =>
        new("traffic.estimated", $"the travel times are estimates, from straight lines at {speed} km/h");

    public static Message Swapped(Coordinates at) =>
        new("stop.coordinatesSwapped", $"latitude {at.Latitude} and longitude {at.Longitude} look swapped");

    public static Message OverADay(string text) => new("cell.overADay", $"'{text}' is more than a day");
}
