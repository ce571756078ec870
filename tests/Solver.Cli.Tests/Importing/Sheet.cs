using System.Text;
using System.Text.RegularExpressions;
using Solver.Core.Formats;
using Solver.Core.Rounds;
using Solver.Core.Tests.Formats;
using Solver.Sheets;
using Solver.Sheets.Values;

namespace Solver.Cli.Tests.Importing;

/// <summary>A small list of stops, and what an import makes of one.</summary>
internal static class Sheet
{
    public const string Plain = """"
        Name,Address,Latitude,Longitude,Service minutes,From,Until,Phone,Note
        Depot,1 Quay,50,10,,7:30,17:00,,
        Café Größe,"2 Mill Lane, rear",50.01,10.025,2.5,9:00,13:30,0171 234,"Ring ""twice"""
        Clinic,3 Elm Road,49.995,10.04,10,,,,
        """";

    public static SheetImport Import(string text, ImportSettings? settings = null) =>
        Import(Encoding.UTF8.GetBytes(text), settings);

    public static SheetImport Import(byte[] bytes, ImportSettings? settings = null) =>
        new(new("stops.csv", bytes), settings ?? new());

    public static string Faults(this SheetImport import) =>
        string.Join('\n', import.Remarks.Where(remark => remark.IsFault));

    public static string Warnings(this SheetImport import) =>
        string.Join('\n', import.Remarks.Where(remark => remark.IsWarning));

    public static string Notes(this SheetImport import) =>
        string.Join('\n', import.Remarks.Where(remark => remark is { IsFault: false, IsWarning: false }));

    /// <summary>Such as "9:00-12:00 14:00-17:00".</summary>
    public static string Spell(IEnumerable<TimeWindow> windows) =>
        string.Join(' ', windows.Select(open => $"{ClockTimes.Format(open.Start)}-{ClockTimes.Format(open.End)}"));

    /// <summary>The rounds' files, but for the ids, which are rows.</summary>
    public static string Files(this SheetImport import)
    {
        Assert.Equal("", import.Faults());
        var files = import.Rounds().Select(named => SavedForms.Text(named.Round, RoundWriter.Write));
        return Regex.Replace(string.Concat(files), "\"id\": [0-9]+", "");
    }
}
