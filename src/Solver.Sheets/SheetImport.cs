using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Roads;
using Solver.Roads.Calls;
using Solver.Sheets.Places;
using Solver.Sheets.Stops;
using Solver.Sheets.Tables;
using Solver.Sheets.Travel;
using Solver.Sheets.Values;

namespace Solver.Sheets;

/// <summary>A list of stops without vehicles, and the rounds that it makes.</summary>
public sealed class SheetImport : SheetReading
{
    /// <summary>
    /// Of the sheet's name and the courier's in a file's name, which has 255 bytes, at three a letter.
    /// </summary>
    private const int MostLetters = 35;

    private readonly string _name;
    private readonly ImportSettings _settings;

    /// <summary>When the couriers leave, if the user has chosen that.</summary>
    private readonly int? _start;

    private bool _isEstimated;
    private DayOfTraffic? _traffic;

    /// <summary>
    /// Reads a sheet. Nothing that a user can get wrong throws: see <see cref="SheetReading.Remarks"/>.
    /// </summary>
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
        : base(sheet, settings)
    {
        _name = sheet.Name;
        _settings = settings;
        _isEstimated = settings.Matrices.Count == 0;
        _start = Notes.Attempt<int?>(
            () => string.IsNullOrWhiteSpace(settings.Start) ? null : ClockTimes.Parse(settings.Start));
        stops = Notes.Attempt(() => TableReader.Read(sheet)) is { } tables ? ReadRows(tables, settings).Rows : [];
    }

    public IReadOnlyList<CourierList> Lists { get; private set; } = [];

    /// <summary>
    /// Reads a sheet, looks up its addresses, and fetches its travel times. A server's failure is a fault among the
    /// remarks. No server is asked about a sheet that comes with its matrices.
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

            var mayFetch = IsSound && lookup.PausedAt is null;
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
        return FileNames.IsPassedOver($"{stem}.json") ? $"round-{stem}" : stem;
    }
}
