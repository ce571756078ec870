using System.CommandLine;
using Solver.Cli.Files;
using Solver.Cli.Roads;
using Solver.Cli.Shell;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Days.Model;
using Solver.Roads;
using Solver.Sheets;
using Solver.Sheets.Days;
using Solver.Sheets.Stops;
using Solver.Sheets.Travel;
using Solver.Sheets.Values;

namespace Solver.Cli.Importing;

/// <summary><c>solver import</c>.</summary>
internal sealed class ImportCommand : Command
{
    /// <summary>The last row of a worksheet.</summary>
    private const int LastRow = 1 << 20;

    private readonly Argument<string> _sheet = new("SHEET") { Description = "The stops, as CSV or an Excel workbook." };
    private readonly Option<string> _out =
        CommonOptions.Out("The folder for the rounds or the fleet. It is created if missing.");

    private readonly Option<string> _start = CommonOptions.Text(
        "--start", "TIME", "When the couriers leave, such as 7:30. [default: when the depot opens, or 8:00]");

    private readonly Option<string> _depot = CommonOptions.Text(
        "--depot", "NAME", "The depot's name or row. [default: the stop that is called depot, or the first]");

    private readonly Option<string[]> _matrices = new("--matrix")
    {
        HelpName = "[TIME=]FILE",
        Description = "Travel times: a saved reply of OSRM, openrouteservice or Valhalla, or a sheet of seconds. "
            + "Repeat it for each time of day.",
    };

    private readonly Option<string> _traffic = CommonOptions.Text(
        "--traffic", "FACTORS", "Scales the travel times, as in \"1.6 from 7:00, 1.1 from 9:30\".");

    private readonly Option<int?> _speed = CommonOptions.Number(
        "--speed",
        $"Estimates travel times at this speed in km/h. [default: {ImportSettings.DefaultSpeed}]",
        DayTerms.LeastSpeed,
        DayTerms.MostSpeed);

    private readonly Option<string[]> _columns = new("--column")
    {
        HelpName = "COLUMN=FIELD",
        Description = "What a column holds, by its header or letter; repeat it for others. "
            + $"The fields: {CommonOptions.NamesOf<Field>()}.",
    };

    private readonly Option<string> _worksheet = CommonOptions.Text(
        "--worksheet", "NAME", "The worksheet of a workbook. [default: the one with the most known headers]");

    private readonly Option<int?> _header = CommonOptions.Number(
        "--header", "The row of the header, or 0 if there is none. [default: found by its words]", 0, LastRow);

    private readonly Option<TimeUnit?> _serviceUnit = CommonOptions.Choice<TimeUnit>(
        "--service-unit", "UNIT", "The unit of the service times, whatever their header says");

    private readonly Option<RoutingService?> _request = CommonOptions.Choice<RoutingService>(
        "--request", "SERVICE", "Write no rounds, but print what to ask a routing service for the matrix");

    private readonly TravelOptions _travel = new();
    private readonly PlaceCorrections _corrections = new();
    private readonly VehicleOptions _vehicles = new();

    public ImportCommand()
        : base("import", "Make a round for each courier from a spreadsheet of stops, or one fleet with --vehicles.")
    {
        _out.Required = false;
        this.With(_sheet, _out, _start, _depot, _matrices, _traffic, _speed);
        this.With([.. _vehicles.Symbols, .. _travel.Symbols, _corrections.Option]);
        this.With(_columns, _worksheet, _header, _serviceUnit, _request).WithExamples(
            ("Find the addresses, and take the travel times from real roads",
                "solver import stops.csv --out rounds --router osrm=http://127.0.0.1:5000 "
                + "--geocoder nominatim=http://127.0.0.1:8080"),
            ("Share the stops among vans", "solver import orders.csv --vehicles vans.csv --out problems"),
            ("Estimate the travel times from the coordinates", "solver import stops.xlsx --out rounds --start 7:30"),
            ("Take them from saved replies, for two times of day",
                "solver import stops.csv --out rounds --matrix 7:00=rush.json --matrix 9:30=day.json"));
        SetAction(RunAsync);
    }

    internal static NamedFile Read(string path)
    {
        using var stream = File.Exists(path) ? File.OpenRead(path) : throw new UsageException($"{path}: no such file");
        using var bytes = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (bytes.Length <= NamedFile.MostBytes && stream.Read(buffer) is > 0 and var count)
        {
            bytes.Write(buffer, 0, count);
        }

        return bytes.Length <= NamedFile.MostBytes
            ? new(path, bytes.ToArray())
            : throw new BadFileException(
                path, null, new Message("file.overLimit", $"over the limit of {ByteSize.Format(NamedFile.MostBytes)}"));
    }

    private static TimedMatrix MatrixOf(string text) => !File.Exists(text) && text.Split('=', 2) is [var from, var path]
        ? new(Read(path), from)
        : new(Read(text));

    private static void PrintRequest(SheetReading import, RoutingService service, Terminal terminal)
    {
        if (import.Stops.Count > RoutingRequest.UsualMostPlaces(service))
        {
            terminal.Note(
                $"note: by default that service refuses more than {RoutingRequest.UsualMostPlaces(service)} places "
                + "in one request; --router asks for them in parts");
        }

        terminal.Result(RoutingRequest.For(service, [.. import.Stops.Select(stop => stop.Location!.Value)]));
    }

    private static void WriteRounds(SheetImport import, string folder, Terminal terminal)
    {
        Folders.Prepare(folder);
        foreach (var (name, round) in import.Rounds())
        {
            var path = Path.Join(folder, name);
            AtomicFile.Write(path, stream => RoundWriter.Write(stream, round));
            var windows = round.Jobs.Count(job => job.Windows.Count > 0);
            terminal.Result(
                $"{path}: {round.Kind.Describe(round.Size)}, {windows} with a window, "
                + $"leaving at {ClockTimes.Format(round.Courier.Shift.Start)}");
        }
    }

    private static async Task<SheetReading> ImportAsync(
        NamedFile sheet,
        VehicleSource? vehicles,
        ImportSettings settings,
        RoadServices? roads,
        string[] corrections,
        Terminal terminal,
        CancellationToken stop)
    {
        async Task<SheetReading> ReadAsync(ImportSettings chosen)
        {
            var lookup = RoadOptions.LookupFor(sheet.Name, terminal.Note, stop);
            return vehicles is null
                ? await SheetImport.ReadAsync(sheet, chosen, roads, lookup)
                : await DayImport.ReadAsync(sheet, vehicles, chosen, roads, lookup);
        }

        if (corrections.Length > 0)
        {
            if (roads is null || settings.Matrices.Count > 0)
            {
                throw new UsageException("--place needs --router or --geocoder, and does not go with --matrix");
            }

            // This reading only tells the rows' places, so it need not ask the router.
            var places = (await ReadAsync(settings with { UseEstimates = true })).Places;
            await PlaceCorrections.ApplyAsync(corrections, places, roads.Places, stop);
        }

        return await ReadAsync(settings);
    }

    private async Task<int> RunAsync(ParseResult invocation, CancellationToken stop)
    {
        var folder = invocation.GetValue(_out);
        var service = invocation.GetValue(_request);
        var matrices = invocation.GetValue(_matrices) ?? [];
        if (folder is null == service is null)
        {
            throw new UsageException("give either --out or --request");
        }

        if (matrices.Length > 0 && (service is not null || invocation.GetValue(_speed) is not null))
        {
            throw new UsageException("--matrix goes with neither --speed nor --request");
        }

        var vehicles = _vehicles.Read(invocation);
        if (vehicles is not null && service is not null)
        {
            throw new UsageException("--request does not go with --vehicles; name a --router instead");
        }

        var sheet = Read(invocation.GetRequiredValue(_sheet));
        var settings = _travel.AddTo(invocation: invocation, settings: new()
        {
            Columns = ColumnChoices.Parse<Field>(invocation, _columns),
            Worksheet = invocation.GetValue(_worksheet),
            HeaderRow = invocation.GetValue(_header),
            ServiceUnit = invocation.GetValue(_serviceUnit),
            Depot = invocation.GetValue(_depot),
            Start = invocation.GetValue(_start),
            Matrices = Array.ConvertAll(matrices, MatrixOf),
            Traffic = invocation.GetValue(_traffic),
            Speed = invocation.GetValue(_speed) ?? ImportSettings.DefaultSpeed,
            UseEstimates = service is not null || invocation.GetValue(_speed) is not null,
        });
        var terminal = new Terminal(invocation);
        using var roads = _travel.Open(invocation);
        var corrections = invocation.GetValue(_corrections.Option) ?? [];
        var import = await ImportAsync(sheet, vehicles, settings, roads, corrections, terminal, stop);
        ImportRemarks.Print(import, withNotes: service is null, terminal);
        if (import.HasFault)
        {
            return ExitCode.Bad;
        }

        if (import is DayImport day)
        {
            _vehicles.WriteFleet(invocation, day, sheet.Name, folder!);
        }
        else if (service is not null)
        {
            PrintRequest(import, service.Value, terminal);
        }
        else
        {
            WriteRounds((SheetImport)import, folder!, terminal);
        }

        return ExitCode.Ok;
    }
}
