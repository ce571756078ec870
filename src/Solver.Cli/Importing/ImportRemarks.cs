using Solver.Cli.Shell;
using Solver.Core.Formats;
using Solver.Roads.Addresses;
using Solver.Sheets;
using Solver.Sheets.Places;
using Solver.Sheets.Stops;
using Solver.Sheets.Values;

namespace Solver.Cli.Importing;

/// <summary>Prints what an import has to say, with the option that answers each question.</summary>
internal static class ImportRemarks
{
    /// <summary>The notes come first, so that they do not push a warning or a fault off the screen.</summary>
    public static void Print(SheetReading import, bool withNotes, Terminal terminal)
    {
        var remarks = import.Remarks;
        if (withNotes)
        {
            PrintNotes(import, terminal);
        }

        foreach (var warning in remarks.Where(remark => remark.IsWarning))
        {
            terminal.Note($"WARNING: {warning}");
            var result = import is SheetImport ? "rounds" : "fleet";
            terminal.Note($"  The {result} may be wrong until you settle this: {AnswerTo(warning, import)}");
        }

        var faults = remarks.Where(remark => remark.IsFault).ToList();
        foreach (var fault in faults)
        {
            terminal.Note($"{fault}");
            if (fault.Asks == Question.Place)
            {
                PrintCandidates(import.Places.First(place => place.Row == fault.Row), terminal);
            }
        }

        foreach (var asking in faults.Where(fault => fault.Asks is not null).DistinctBy(fault => fault.Asks))
        {
            terminal.Note(asking.Asks switch
            {
                Question.Router => "  All that came is kept, so try again; "
                    + $"or add --speed {ImportSettings.DefaultSpeed} to make do with estimates",
                Question.Geocoder => "  All that came is kept, so try again",
                _ => $"  Mend the sheet, or {AnswerTo(asking, import)}",
            });
        }
    }

    private static void PrintCandidates(StopPlace place, Terminal terminal)
    {
        foreach (var (index, (label, at, _)) in place.Candidates.Index())
        {
            var position = $"{at.Latitude:0.#####},{at.Longitude:0.#####}";
            terminal.Note($"  --place {place.Row}={index + 1}  {label} ({position})");
        }
    }

    private static void PrintNotes(SheetReading import, Terminal terminal)
    {
        foreach (var note in import.Remarks.Where(remark => remark is { IsFault: false, IsWarning: false }))
        {
            terminal.Note($"note: {note}");
        }

        if (import.Places.Count(place => place.State == PlaceState.Corrected) is > 0 and var corrected)
        {
            terminal.Note($"note: {Plural.Of(corrected, "stop")} placed as you chose; --place ROW=forget undoes that");
        }

        if (import.Places.Count > 0)
        {
            terminal.Note("note: addresses and roads © OpenStreetMap contributors");
        }

        if (import.Traffic.Any(period => period.Factor != 1))
        {
            var factors = import.Traffic.Select(period => $"{period.Factor} from {ClockTimes.Format(period.From)}");
            terminal.Note($"note: the traffic is read as {string.Join(", ", factors)}");
        }
    }

    private static string AnswerTo(Remark remark, SheetReading import) => remark.Asks switch
    {
        Question.Worksheet => "name the worksheet with --worksheet NAME",
        Question.HeaderRow => "name the header's row with --header N",
        Question.ServiceUnit => "add --service-unit seconds, minutes or hours",
        Question.Place =>
            $"settle each place, as with --place {remark.Row}=LATITUDE,LONGITUDE or --place {remark.Row}=skip",
        Question.VehicleColumn =>
            $"say what it holds, as in --vehicle-column {remark.Column ?? "B"}=weight, or leave it out with =none",
        Question.Depot => "name the depot with --depot NAME",
        _ when import.Columns.FirstOrDefault(column => column.Letters == remark.Column) is { } column =>
            AnswerAbout(column),
        _ => "say what a column holds with --column, as in --column B=name or --column F=none",
    };

    private static string AnswerAbout(Column column)
    {
        var option = $"--column {column.Letters}=";
        return column.Field switch
        {
            Field.None => $"add {option}none to leave it out, or name its field, such as from, until or window",
            Field.LatLon => $"add {option}latlon to confirm it, or {option}lonlat if the longitude comes first",
            var field => $"add {option}{field.ToString().ToLowerInvariant()} to confirm it, or name another field",
        };
    }
}
