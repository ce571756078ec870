using System.Globalization;
using Solver.Core.Fleets;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Days.Editing;
using Solver.Days.Model;
using Solver.Days.Planning;
using Solver.Days.Travel;
using Solver.Roads;
using Solver.Roads.Calls;
using Solver.Roads.Matrices;
using Solver.Sheets.Places;
using Solver.Sheets.Stops;
using Solver.Sheets.Tables;

namespace Solver.Sheets.Days;

/// <summary>A list of orders with its vehicles, and the day that they make.</summary>
public sealed class DayImport : SheetReading
{
    private readonly ImportSettings _settings;
    private readonly RoadServices? _roads;
    private readonly DateOnly _date;
    private ILegs? _legs;

    private DayImport(NamedFile sheet, ImportSettings settings, RoadServices? roads)
        : base(sheet, settings)
    {
        _settings = settings with { HasVehicles = true };
        _roads = roads is { Settings: { HasRouter: false, HasGeocoder: false } } ? null : roads;
        _date = settings.Day ?? DateOnly.FromDateTime(DateTime.Today);
        Profile = roads is { Settings.HasRouter: true } && !settings.UseEstimates
            ? settings.Profile ?? roads.Profiles[0]
            : null;
    }

    /// <summary>Those that have no fault. Each has its first row in the sheet as its id.</summary>
    public IReadOnlyList<Order> Orders { get; private set; } = [];

    /// <summary>Those that have no fault.</summary>
    public IReadOnlyList<Van> Vans { get; private set; } = [];

    /// <summary>None unless the vans came from a sheet.</summary>
    public IReadOnlyList<VanColumn> VanColumns { get; private set; } = [];

    /// <summary>The rows of the orders' sheet that are depots.</summary>
    public IReadOnlyList<Site> Depots { get; private set; } = [];

    /// <summary>The router's profile that gives the travel times; null for estimates.</summary>
    public string? Profile { get; }

    /// <summary>The date that the sheet's rows have, if that can be read in only one way.</summary>
    public DateOnly? Date { get; private set; }

    /// <summary>
    /// Reads the sheets, looks up their addresses, and fetches their travel times. Nothing that a user can get wrong
    /// throws, and neither does a server's failure: both become remarks.
    /// </summary>
    public static async Task<DayImport> ReadAsync(
        NamedFile orders, VehicleSource vehicles, ImportSettings settings, RoadServices? roads, Lookup lookup)
    {
        var import = new DayImport(orders, settings, roads);
        await import.ReadAsync(orders, vehicles, lookup);
        return import;
    }

    /// <summary>The whole day as one problem. A task's id is its order's first row in the sheet.</summary>
    /// <exception cref="InvalidOperationException">There is a fault.</exception>
    public Fleet ToFleet(Goal goal) => HasFault
        ? throw new InvalidOperationException("The sheets have a fault.")
        : DayFleet.Of(Terms() with { Goal = goal }, Vans, Orders, _legs!);

    private DayTerms Terms() => new("-", _date, "UTC")
    {
        Profile = Profile,
        Speed = _settings.Speed,
        Traffic = [.. Traffic.Select(period => new Slowdown(period.From, period.Factor))],
    };

    private async Task ReadAsync(NamedFile sheet, VehicleSource vehicles, Lookup lookup)
    {
        CheckSettings();
        var tables = Notes.Attempt(() => TableReader.Read(sheet));
        if (tables is null)
        {
            return;
        }

        var isOwnFile = vehicles.File is { } file && !file.Bytes.AsSpan().SequenceEqual(sheet.Bytes);
        var worksheets = tables.Where(table => table.Worksheet is not null).ToList();
        var beside = worksheets.Count > 1 && (worksheets.Exists(table => VanHeaders.NamesVehicles(table.Worksheet))
            || (vehicles.File is not null && !isOwnFile))
            ? VanTable.Choose(worksheets)
            : null;
        var (table, rows) = ReadRows([.. tables.Where(each => !ReferenceEquals(each, beside))], _settings);
        if (rows is [])
        {
            return;
        }

        var placer = _roads is null ? null : new StopPlacer(_roads, Notes);
        rows = placer is null ? rows : await placer.PlaceAsync(rows, lookup);
        Pending = lookup.PausedAt;
        rows.RemoveAll(row => placer?.IsSkipped(row) == true);
        CheckPlaces(rows);
        var depots = rows is [] ? [] : Sheets.Stops.Depots.FindStated(rows, _settings, Notes);
        var vanTable = isOwnFile
            ? Notes.Attempt(() => VanTable.Choose(TableReader.Read(vehicles.File!)))
            : vehicles.PrefersList ? null : beside;
        if (vanTable is null)
        {
            TakeVans(vehicles);
        }
        else
        {
            var remarks = Notes.About(isOwnFile ? vehicles.File!.Name : $"{sheet.Name} [{vanTable.Worksheet}]");
            var vans = new VanTable(vanTable, vehicles.Columns, BareCapacityOf(table), remarks);
            VanColumns = vans.Columns;
            Vans = await new VanReader(vans, new(rows, depots, vehicles.Depots, _roads, lookup.Cancellation), remarks)
                .ReadAsync();
        }

        Depots = [.. depots.Select(SiteFinder.SiteOf).OfType<Site>()];
        ReadOrders(table, rows, depots);
        CheckTogether();
        if (IsSound && Pending is null && Vans.Count > 0)
        {
            _legs = Profile is null ? new EstimatedLegs(_settings.Speed) : await FetchLegsAsync(placer!, lookup);
        }

        // The lookup of travel times can pause too.
        Pending = lookup.PausedAt;
        Places = placer?.Places ?? [];
    }

    private static VanField BareCapacityOf(StopTable table) =>
        new[] { Field.Weight, Field.Volume, Field.Pieces }.Where(table.Has).ToList() is [var only]
            ? VanHeaders.Of(only)
            : VanField.None;

    private void CheckSettings()
    {
        if (_settings.Matrices.Count > 0 || !string.IsNullOrWhiteSpace(_settings.Hours + _settings.Start))
        {
            Notes.Fault(
                null,
                new Message(
                    "day.settingsOfRounds",
                    "with vehicles, shifts say when they leave, and travel times come from a router or are estimated; "
                    + "give no start, matrix or hours"));
        }

        Notes.Holds(null, () => DayRules.Check(Terms()));
        if (Profile is null)
        {
            Notes.Notice(null, SheetMessages.Estimated(_settings.Speed));
        }
        else if (_roads!.FindObjection(Profile, hasDeparture: false) is { } objection)
        {
            Notes.Fault(null, objection);
        }
    }

    private void CheckPlaces(List<StopRow> rows)
    {
        Globe.CheckPlaces(rows, Notes);
        var unplaced = rows.FindAll(row => row is { Location: null, HasBadLocation: false });
        var fault =
            new Message("order.noCoordinates", "add latitude and longitude, or name a geocoder for the addresses");
        if (unplaced.Count == rows.Count && rows.Count > 0)
        {
            Notes.Fault(
                null,
                new Message("order.noneHasCoordinates", $"the sheet has no coordinates; {fault}"),
                Question.Column);
            return;
        }

        unplaced.ForEach(
            row => Notes.Fault(row.Row, new Message("order.unplaced", $"'{row.Name}' has no coordinates; {fault}")));
    }

    private void TakeVans(VehicleSource vehicles)
    {
        Vans = [.. vehicles.Vans.Where(van => Notes.Holds(null, () => DayRules.Check(van)))];
        if (vehicles is { File: not null, PrefersList: false } && IsSound)
        {
            Notes.Fault(null, new Message("van.sameSheet", "the vehicles need a file or a worksheet of their own"));
        }
    }

    private void ReadOrders(StopTable table, List<StopRow> rows, List<StopRow> depots)
    {
        var day = Vans is []
            ? new TimeWindow(Couriers.DefaultStart, DayWindows.NoEnd)
            : new(Vans.Min(van => van.Shift.Start), Vans.Max(van => van.Shift.End));
        Stops =
            rows.ConvertAll(row => depots.Contains(row) ? row : row with { Windows = DayWindows.Of(row, day, Notes) });
        OneDay.Check(Stops, hasNightShift: DayWindows.EndOfNight(day) is not null, Notes);
        Orders = new OrderReader(table, Vans, _date, Notes).Read(Stops.Except(depots));
        var written = rows.Select(row => row.Hours.Day).FirstOrDefault(text => text is not null);
        Date = DateOnly.TryParseExact(written, "O", CultureInfo.InvariantCulture, default, out var date) ? date : null;
    }

    /// <summary>A load that only one of the two sheets has would limit nothing, without a word.</summary>
    private void CheckTogether()
    {
        // A van or an order whose place is in doubt is missing only until that is settled.
        if (!HasFault && (Vans is [] || Orders is []))
        {
            Notes.Fault(
                null,
                Vans is []
                    ? new Message("van.none", "there are no vehicles yet")
                    : new("order.none", "there is no order"));
        }

        (Message Load, bool OfOrders, bool OfVans)[] loads =
        [
            (new("load.weight", "weight"),
                Orders.Any(order => order.Load.Weight > 0),
                Vans.Any(van => van.Capacity.Weight >= 0)),
            (new("load.volume", "volume"),
                Orders.Any(order => order.Load.Volume > 0),
                Vans.Any(van => van.Capacity.Volume >= 0)),
            (new("load.pieces", "pieces"),
                Orders.Any(order => order.Load.Pieces > 0),
                Vans.Any(van => van.Capacity.Pieces >= 0)),
        ];
        var oneSided = loads.Where(each => each.OfOrders != each.OfVans && Vans.Count * Orders.Count > 0);
        foreach (var (load, ofOrders, _) in oneSided)
        {
            Notes.Notice(
                null,
                ofOrders
                    ? new Message("load.unlimited", $"the orders give their {load}, but no vehicle has a limit on that")
                    : new Message("load.unknown", $"the vehicles have a limit on {load}, but no order gives that"));
        }

        var skills =
            Orders.SelectMany(order => order.Skills).Except(Vans.SelectMany(van => van.Skills), Names.Comparer);
        foreach (var skill in Vans is [] ? [] : skills)
        {
            Notes.Notice(null, new Message("order.unknownSkill", $"no vehicle has the skill '{skill}'"));
        }

        if (IsSound)
        {
            Notes.Holds(null, () => new NewDay(Terms(), Vans, Orders).Begin(default));
        }
    }

    /// <summary>Null if the lookup has paused, or the router has failed.</summary>
    private async Task<ILegs?> FetchLegsAsync(StopPlacer placer, Lookup lookup)
    {
        var places = RouterLegs.Empty.Lacking(new NewDay(Terms(), Vans, Orders).Places());
        try
        {
            if (await _roads!.FetchAsync([new(Profile!, places)], lookup) is not [var matrix])
            {
                return null;
            }

            var rows = Stops.ToLookup(row => row.Location);
            var sites =
                Vans.SelectMany(van => new[] { van.Start, van.End }).OfType<Site>().ToLookup(site => site.Location);
            foreach (var place in places)
            {
                if (Obstacle.At(matrix, matrix.IndexOf(place), _roads.Settings.MostMetresToRoad) is not { } obstacle)
                {
                    continue;
                }

                rows[place].ToList().ForEach(row => placer.Refuse(row, obstacle));
                if (!rows.Contains(place))
                {
                    Notes.Fault(null, Obstacle.Naming(sites[place].First().Name, obstacle));
                }
            }

            return RouterLegs.Empty.With(places, matrix);
        }
        catch (RoadServiceException failure)
        {
            Notes.Fault(null, Message.Of(failure), Question.Router);
            return null;
        }
    }
}
