using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Roads.Setup;
using Solver.Sheets.Stops;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Travel;

/// <summary>Reads a file of travel times, and makes sure that it is one for a sheet's stops.</summary>
internal static class MatrixFit
{
    /// <summary>A routing service moves a place to the nearest road. Further than this is worth a word.</summary>
    private const double SnapKm = RoadSettings.DefaultMetresToRoad / 1000.0;

    private const double RemoteKm = 20;
    private const double FastestKmh = 200;
    private const double SlowestKmh = 4;

    /// <summary>The seconds between two stops; null is no way.</summary>
    /// <exception cref="BadFileException">The file cannot be read, or is for other stops.</exception>
    public static Func<StopRow, StopRow, double?> Read(NamedFile file, IReadOnlyList<StopRow> stops, Remarks remarks)
    {
        var matrix = TextDecoding.Decode(file.Bytes).Text.TrimStart() is ['{' or '[', ..] json
            ? RoutingReply.Read(file.Name, json)
            : MatrixSheet.Read(file, stops, remarks.About(file.Name));
        var seconds = matrix.Seconds;
        if (seconds.Count != stops.Count || seconds.Any(row => row.Count != stops.Count))
        {
            var width = seconds.Select(row => row.Count).FirstOrDefault(count => count != stops.Count, stops.Count);
            throw WrongSize(file.Name, seconds.Count, width, stops.Count);
        }

        CheckPlaces(file.Name, matrix.Sources, stops, remarks);
        CheckPlaces(file.Name, matrix.Destinations, stops, remarks);
        var rows = OrderOf(file.Name, matrix.RowLabels is [] ? matrix.ColumnLabels : matrix.RowLabels, stops);
        var columns = matrix.ColumnLabels is [] ? rows : OrderOf(file.Name, matrix.ColumnLabels, stops);
        double? Between(StopRow from, StopRow to) =>
            from.Index == to.Index ? 0 : seconds[rows[from.Index]][columns[to.Index]];
        if (seconds.SelectMany(row => row).Any(leg => leg > ClockTimes.Day))
        {
            throw new BadFileException(
                file.Name,
                null,
                new Message("matrix.legOverADay", "a leg takes more than a day; for no way, leave it empty"));
        }

        CheckUnit(Between, stops, matrix.IsUnitAssumed, remarks.About(file.Name));
        return Between;
    }

    public static BadFileException WrongSize(string name, int rows, int columns, int stops) => new(
        name,
        null,
        new Message(
            "matrix.wrongSize",
            $"it has {rows} rows and {columns} columns, but the sheet has {stops} stops, depot included"));

    private static void CheckPlaces(
        string name, IReadOnlyList<SnappedPlace?> places, IReadOnlyList<StopRow> stops, Remarks remarks)
    {
        foreach (var (place, stop) in places.Zip(stops))
        {
            if ((place?.At, stop.Location) is not ({ } at, { } own) || Globe.Kilometres(at, own) <= SnapKm)
            {
                continue;
            }

            // If the service says how far it has moved the place, that tells whether this stop was asked for.
            var off = Globe.Kilometres(at, own);
            var isOtherPlace = place!.MovedMetres is { } moved
                ? Math.Abs(off - (moved / 1000)) > Math.Max(SnapKm, off / 100) || off > RemoteKm
                : off > RemoteKm
                    || stops.Any(other => other.Location is { } near && Globe.Kilometres(at, near) < off / 10);
            if (isOtherPlace)
            {
                throw new BadFileException(
                    name,
                    null,
                    new Message(
                        "matrix.otherPlace",
                        $"place {stop.Index + 1} lies {off:0.#} km from the stop in row {stop.Row}; "
                        + $"ask for the stops in the sheet's order, each as longitude, latitude"));
            }

            remarks.Notice(
                stop.Row,
                new Message(
                    "matrix.farFromRoad",
                    $"'{stop.Name}' lies {off:0.#} km from the nearest road, and has that road's travel times"));
        }
    }

    /// <summary>
    /// Each stop's place in the matrix: by its name if the labels are the stops' names, or else in order.
    /// </summary>
    private static int[] OrderOf(string name, IReadOnlyList<string> labels, IReadOnlyList<StopRow> stops)
    {
        List<string> keys = [.. labels.Select(Spelling.Plain)];
        List<string> names = [.. stops.Select(stop => Spelling.Plain(stop.Name))];
        int[] found = [.. names.Select(stop => keys.IndexOf(stop))];
        if (found.Where(place => place >= 0).Distinct().Count() == stops.Count)
        {
            return found;
        }

        var moved = stops.FirstOrDefault(stop => found[stop.Index] >= 0 && keys[stop.Index] != names[stop.Index]);
        return moved is not null
            ? throw new BadFileException(
                name,
                null,
                new Message(
                    "matrix.otherOrder",
                    $"'{moved.Name}' is in another place than in the sheet, and not every label names one stop"))
            : [.. stops.Select(stop => stop.Index)];
    }

    /// <summary>Minutes or metres in place of seconds show in the speed.</summary>
    private static void CheckUnit(
        Func<StopRow, StopRow, double?> between, IReadOnlyList<StopRow> stops, bool isAssumed, Remarks remarks)
    {
        var legs = stops
            .Zip(stops.Skip(1), (from, to) => (From: from.Location, To: to.Location, Seconds: between(from, to)))
            .Where(leg => leg.Seconds > 0).ToList();
        var speeds = legs.Where(leg => leg is { From: not null, To: not null })
            .Select(leg => Globe.Kilometres(leg.From!.Value, leg.To!.Value) / leg.Seconds!.Value * 3600).ToList();
        double? speed = speeds.Count > 0 ? Globe.Median(speeds) : null;
        var areShort = speed > FastestKmh || (speed is null && legs.Max(leg => leg.Seconds) < 100);
        if (isAssumed && areShort)
        {
            remarks.Fault(
                null,
                new Message(
                    "matrix.veryShort",
                    "the times are very short for seconds; write 'minutes' or 'seconds' in a first row"));
        }
        else if (speed < SlowestKmh)
        {
            remarks.Notice(
                null, new Message("matrix.verySlow", $"the times mean {speed:0.#} km/h; are they distances?"));
        }
    }
}
