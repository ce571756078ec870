using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Roads;
using Solver.Roads.Calls;
using Solver.Sheets.Columns;
using Solver.Sheets.Places;
using Solver.Sheets.Stops;
using Solver.Sheets.Tables;
using Solver.Sheets.Travel;
using Solver.Sheets.Values;

namespace Solver.Sheets;

/// <summary>A dispatcher's list of stops, as far as it could be read, and the rounds that it makes.</summary>
public sealed class SheetImport
{
    /// <summary>
    /// Of the sheet's name and the courier's in a file's name, which has 255 bytes, at three a letter.
    /// </summary>
    private const int MostLetters = 35;

    private readonly List<Remark> _remarks = [];
    private readonly string _name;
    private readonly ImportSettings _settings;

    /// <summary>When the couriers leave, if the user has chosen that.</summary>
    private readonly int? _start;

    private bool _isEstimated;
    private DayOfTraffic? _traffic;

    /// <summary>Reads a sheet. Nothing that a user can get wrong throws: see <see cref="Remarks"/>.</summary>
    public SheetImport(NamedFile sheet, ImportSettings settings)
        : this(sheet, settings, out var stops)
    {
        if (stops.Count > 0)
        {
            Deal(stops, isSkipped: _ => false);
            _traffic = DayOfTraffic.Of(Stops, settings, Traffic, Notes);
        }
    }

    /// <summary>Reads a sheet as far as its rows.</summary>
    private SheetImport(NamedFile sheet, ImportSettings settings, out List<StopRow> stops)
    {
        stops = [];
        _name = sheet.Name;
        _settings = settings;
        _isEstimated = settings.Matrices.Count == 0;
        // Every step runs, whatever the ones before it found, so that all faults come at once.
        var remarks = Notes;
        Traffic = remarks.Attempt(() => TrafficFactors.Parse(settings.Traffic ?? "")) ?? [];
        _start = remarks.Attempt<int?>(
            () => string.IsNullOrWhiteSpace(settings.Start) ? null : ClockTimes.Parse(settings.Start));
        if (remarks.Attempt(() => TableReader.Read(sheet)) is not { } tables)
        {
            return;
        }

        var table = StopTable.Read(HeadedTable.Choose(tables, settings, remarks), settings, remarks);
        Worksheets = [.. tables.Select(each => each.Worksheet).OfType<string>()];
        Worksheet = table.Table.Worksheet;
        HeaderRow = table.Header.Number;
        TopRows = [.. table.Table.Rows.Take(HeaderFinder.MostTitleRows).Select(TopRow.Of)];
        var used = table.Columns.Where(column => column.Header != "" || column.Cells.Count > 0);
        Columns = [.. used.Select(column => column.Shown)];
        IsMatrix = MatrixLayout.LooksLikeMatrix(table.Table);
        if (IsMatrix && !table.HasCoordinates && _isEstimated)
        {
            remarks.Fault(
                null,
                new Message(
                    "sheet.isMatrix",
                    "this looks like a matrix of travel times; give it together with its sheet of stops"));
        }

        var reader = new StopReader(table, settings, remarks);
        IsServiceUnitInDoubt = reader.IsServiceUnitInDoubt;
        stops = reader.Read();
        if (stops.Count == 0)
        {
            remarks.Fault(null, new Message("sheet.noStops", "there are no stops below the header"));
        }
    }

    /// <summary>The faults, then the warnings, and then the notes.</summary>
    public IReadOnlyList<Remark> Remarks =>
        [.. _remarks.Distinct().OrderBy(remark => (!remark.IsFault, !remark.IsWarning, remark.Row))];

    /// <summary>Whether there can be no rounds yet. That is also so while a lookup is <see cref="Pending"/>.</summary>
    public bool HasFault => Pending is not null || _remarks.Exists(remark => remark.IsFault);

    /// <summary>How far the lookup had come, if it has paused. Reading the sheet again goes on from there.</summary>
    public LookupProgress? Pending { get; private set; }

    /// <summary>How each stop was placed, skipped ones too. It is empty without a router or a geocoder.</summary>
    public IReadOnlyList<StopPlace> Places { get; private set; } = [];

    /// <summary>Those of a workbook that are not empty.</summary>
    public IReadOnlyList<string> Worksheets { get; } = [];

    /// <summary>The one that is read; null for a text file.</summary>
    public string? Worksheet { get; }

    /// <summary>The row that is read as the header; 0 if there is none.</summary>
    public int HeaderRow { get; }

    /// <summary>The rows that could be the header.</summary>
    public IReadOnlyList<TopRow> TopRows { get; } = [];

    /// <summary>Whether it looks like a matrix of travel times, and not like a list of stops.</summary>
    public bool IsMatrix { get; }

    /// <summary>Whether the sheet alone leaves open what the numbers of the service count.</summary>
    public bool IsServiceUnitInDoubt { get; }

    /// <summary>The traffic as it was read, from midnight on; empty if it has a fault.</summary>
    public IReadOnlyList<TrafficFactor> Traffic { get; }

    public IReadOnlyList<Column> Columns { get; } = [];

    /// <summary>Depots too, in the sheet's order.</summary>
    public IReadOnlyList<StopRow> Stops { get; private set; } = [];

    public IReadOnlyList<CourierList> Lists { get; private set; } = [];

    private Remarks Notes => new(_name, _remarks);

    /// <summary>
    /// Reads a sheet, looks up its addresses, and fetches its travel times. A server's failure is a fault among the
    /// <see cref="Remarks"/>. No server is asked about a sheet that comes with its matrices.
    /// </summary>
    public static async Task<SheetImport> ReadAsync(
        NamedFile sheet, ImportSettings settings, RoadServices? roads, Lookup lookup)
    {
        if (roads is null or { Settings: { HasRouter: false, HasGeocoder: false } } || settings.Matrices.Count > 0)
        {
            return new(sheet, settings);
        }

        var import = new SheetImport(sheet, settings, out var stops);
        if (stops.Count > 0)
        {
            await import.LookUpAsync(stops, roads, lookup);
        }

        return import;
    }

    /// <summary>A round for each courier, with a name for its file. A job's id is its row in the sheet.</summary>
    /// <exception cref="InvalidOperationException">There is a fault.</exception>
    public IEnumerable<(string FileName, Round Round)> Rounds()
    {
        var traffic = HasFault ? throw new InvalidOperationException("The sheet has a fault.") : _traffic!;
        var taken = new HashSet<string>(OutputNames.Comparer);
        foreach (var (index, list) in Lists.Index())
        {
            var stem = StemOf(list.Courier);
            var name = Enumerable.Range(1, Lists.Count).Select(copy => copy == 1 ? stem : $"{stem}-{copy}")
                .First(taken.Add);
            var depot = new Place(0, list.Depot.Location);
            var courier = new Courier((ulong)index + 1, depot, depot)
            {
                Shift = list.Shift,
                Description = list.Courier,
                Contact = list.Depot.Contact,
            };
            var periods = traffic.Among([list.Depot, .. list.Stops], list.Shift);
            var round = new Round(courier, list.Stops.Select(JobOf), periods) { IsEstimated = _isEstimated };
            yield return ($"{name}.json", round);
        }
    }

    private static DeliveryJob JobOf(StopRow stop, int index) => new((ulong)stop.Row, new(index + 1, stop.Location))
    {
        Description = stop.Name,
        Contact = stop.Contact,
        Service = stop.Service,
        Windows = stop.Windows,
    };

    private async Task LookUpAsync(List<StopRow> stops, RoadServices roads, Lookup lookup)
    {
        var placer = new StopPlacer(roads, Notes);
        Deal(await placer.PlaceAsync(stops, lookup), placer.IsSkipped);
        _isEstimated = _settings.UseEstimates || !roads.Settings.HasRouter;
        if (_isEstimated)
        {
            _traffic = DayOfTraffic.Of(Stops, _settings, Traffic, Notes);
        }
        else
        {
            var legs = new RoadLegs(roads, _settings, Notes);
            DayOfTraffic.DemandCoordinates(Stops, Notes);

            // Mending any other fault may change all that would be fetched.
            var isSound = _remarks.TrueForAll(remark => !remark.IsFault || remark.Asks == Question.Place);
            var mayFetch = isSound && lookup.PausedAt is null;
            _traffic = mayFetch ? await legs.FetchAsync(Lists, Traffic, placer, lookup) : null;
        }

        Places = placer.Places;
        Pending = lookup.PausedAt;
    }

    /// <summary>Finds the depots, and gives each courier a list.</summary>
    private void Deal(List<StopRow> stops, Predicate<StopRow> isSkipped)
    {
        var remarks = Notes;
        Globe.CheckPlaces(stops, remarks);

        // If the depot were skipped first, another stop would silently take its place.
        var depots = Depots.Find(stops, _settings, remarks);
        foreach (var depot in depots.FindAll(isSkipped))
        {
            remarks.Fault(
                depot.Row, new Message("depot.skipped", $"'{depot.Name}' is the depot, and cannot be skipped"));
        }

        var kept = stops.FindAll(stop => !isSkipped(stop) || depots.Contains(stop));
        Lists = Couriers.Deal(kept, depots, _start, remarks);
        OneDay.Check(kept, Lists.Any(list => DayWindows.EndOfNight(list.Shift) is not null), remarks);
        foreach (var placed in Lists.SelectMany(list => list.Stops.Append(list.Depot)))
        {
            stops[placed.Index] = placed;
        }

        Stops = kept.ConvertAll(stop => stops[stop.Index]);
    }

    /// <summary>Never a name that a folder's reader would pass over.</summary>
    private string StemOf(string? courier)
    {
        static string Portable(string text) => string.Concat(text.EnumerateRunes().Take(MostLetters).Select(
            letter => letter.IsBmp && FileNames.IsPortable((char)letter.Value) ? (char)letter.Value : '_'));
        var sheet = Portable(Path.GetFileNameWithoutExtension(FileNames.Last(_name)));
        var stem = courier is null ? sheet : $"{sheet}-{Portable(courier)}";
        return FileNames.IsLitter($"{stem}.json") || FileNames.IsNotes($"{stem}.json") ? $"round-{stem}" : stem;
    }
}
