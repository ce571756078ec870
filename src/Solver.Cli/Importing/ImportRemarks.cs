using Solver.Cli.Shell;
using Solver.Sheets;
using Solver.Sheets.Stops;
using Solver.Sheets.Values;

namespace Solver.Cli.Importing;

/// <summary>Prints what an import has to say, with the option that answers each question.</summary>
internal static class ImportRemarks
{
    /// <summary>The notes come first, so that they do not push a warning or a fault off the screen.</summary>
    public static void Print(SheetImport import, bool withNotes, Terminal terminal)
    {
        var remarks = import.Remarks;
        if (withNotes)
        {
            PrintNotes(import, terminal);
        }

        foreach (var warning in remarks.Where(remark => remark.IsWarning))
        {
            terminal.Note($"WARNING: {warning}");
            terminal.Note($"  The rounds may be wrong until you settle this: {AnswerTo(warning, import)}");
        }

        var faults = remarks.Where(remark => remark.IsFault).ToList();
        faults.ForEach(fault => terminal.Note($"{fault}"));
        foreach (var asking in faults.Where(fault => fault.Asks is not null).DistinctBy(fault => fault.Asks))
        {
            terminal.Note($"  Mend the sheet, or {AnswerTo(asking, import)}");
        }
    }

    private static void PrintNotes(SheetImport import, Terminal terminal)
    {
        foreach (var note in import.Remarks.Where(remark => remark is { IsFault: false, IsWarning: false }))
        {
            terminal.Note($"note: {note}");
        }

        if (import.Traffic.Any(period => period.Factor != 1))
        {
            var factors = import.Traffic.Select(period => $"{period.Factor} from {ClockTimes.Format(period.From)}");
            terminal.Note($"note: the traffic is read as {string.Join(", ", factors)}");
        }
    }

    private static string AnswerTo(Remark remark, SheetImport import) => remark.Asks switch
    {
        Question.Worksheet => "name the worksheet with --worksheet NAME",
        Question.HeaderRow => "name the header's row with --header N",
        Question.ServiceUnit => "add --service-unit seconds, minutes or hours",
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
