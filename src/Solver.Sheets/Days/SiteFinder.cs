using System.Text.RegularExpressions;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Days.Model;
using Solver.Roads;
using Solver.Roads.Addresses;
using Solver.Roads.Calls;
using Solver.Sheets.Stops;
using Solver.Sheets.Values;

namespace Solver.Sheets.Days;

/// <summary>Finds where vans start and end. Each method that gives null has told why.</summary>
/// <param name="rows">All rows of the orders' sheet.</param>
/// <param name="depots">Those that are called depots. One that a van names is added.</param>
/// <param name="saved">The depots of earlier days.</param>
/// <param name="roads">May have a geocoder.</param>
/// <param name="cancellation">Gives up.</param>
internal sealed partial class SiteFinder(
    IReadOnlyList<StopRow> rows,
    List<StopRow> depots,
    IReadOnlyList<Site> saved,
    RoadServices? roads,
    CancellationToken cancellation)
{
    private readonly Predicate<Coordinates> _isFarOut =
        Globe.TestForFarOut([.. rows.Select(row => row.Location).OfType<Coordinates>()]);

    public static bool MeansLastStop(string cell) => LastStop().IsMatch(Spelling.Plain(cell));

    /// <summary>Null for a row that has no place, which is a fault of its own.</summary>
    public static Site? SiteOf(StopRow row) =>
        row.Location is { } location ? new(row.Name, location) { Address = row.Contact.Address } : null;

    /// <summary>The hours of a site that is a row of the sheet, if that has any.</summary>
    public TimeWindow? HoursOf(Site site) =>
        depots.Find(row => SiteOf(row) == site) is { } depot
        && Couriers.HoursOf(depot, Couriers.DefaultStart, new("", [])) is [var first, ..] all
            ? new(first.Start == 0 ? Couriers.DefaultStart : first.Start, all.Max(window => window.End))
            : null;

    /// <summary>The start of a van that names none: the only depot, or the one that names the van.</summary>
    public Site? DepotOf(string van, int row, Remarks remarks)
    {
        var own = depots.Count == 1 ? depots : depots.FindAll(depot => OrderReader.IsNameOf(depot.Courier, van));
        if (own is [var depot])
        {
            return SiteOf(depot);
        }

        if (depots is [] && saved is [var only])
        {
            remarks.Notice(
                null, new Message("van.savedDepot", $"vans without a start leave from the saved '{only.Name}'"));
            return only;
        }

        remarks.Fault(
            row,
            new Message(
                "van.noStart", "the van has no start; name its depot, or mark one row of the orders as the depot"),
            Question.Depot);
        return null;
    }

    /// <summary>A site at some coordinates. One far from all orders is likely to have them swapped.</summary>
    public Site? At(Coordinates location, string? name, int row, Remarks remarks)
    {
        if (_isFarOut(location) && !_isFarOut(Globe.Swap(location)))
        {
            remarks.Fault(row, SheetMessages.Swapped(location));
            return null;
        }

        return new(name ?? FormattableString.Invariant($"{location.Latitude}, {location.Longitude}"), location);
    }

    /// <summary>
    /// A pair of coordinates, a row of the orders' sheet, a saved depot, or an address that is surely found.
    /// </summary>
    public async Task<Site?> FindAsync(string text, int row, Remarks remarks)
    {
        bool IsCalledSo(string name) => Couriers.KeyOf(name) == Couriers.KeyOf(text);
        if (CoordinatePairs.IsPair(text))
        {
            var isLatitudeFirst = CoordinatePairs.IsLatitudeFirst(text) ?? true;
            var location = remarks.Attempt<Coordinates?>(() => CoordinatePairs.Parse(text, isLatitudeFirst));
            return location is null ? null : At(location.Value, name: null, row, remarks);
        }

        if (depots.Concat(rows).FirstOrDefault(stop => IsCalledSo(stop.Name)) is { } named)
        {
            if (!depots.Contains(named))
            {
                depots.Add(named);
                remarks.Notice(
                    row, new Message("van.depotByName", $"'{named.Name}' in row {named.Row} of the orders is a depot"));
            }

            return SiteOf(named);
        }

        var site = saved.FirstOrDefault(depot => IsCalledSo(depot.Name)) ?? await LookUpAsync(text, remarks);
        if (site is null)
        {
            remarks.Fault(
                row,
                new Message(
                    "van.unknownSite",
                    $"it is not known where '{text}' is; give its coordinates, or add it to the orders as a depot"));
        }

        return site;
    }

    private async Task<Site?> LookUpAsync(string address, Remarks remarks)
    {
        if (roads is not { Settings.HasGeocoder: true })
        {
            return null;
        }

        var place = new WrittenPlace(address, Location: null);
        try
        {
            await roads.Places.LookUpAsync([place], new(cancellation));
        }
        catch (RoadServiceException failure)
        {
            remarks.Fault(null, Message.Of(failure), Question.Geocoder);
        }

        var found = (await roads.Places.RecallAsync([place], cancellation))[place.Key].Location;
        return found is { } location && !_isFarOut(location) ? new(address, location) { Address = address } : null;
    }

    [GeneratedRegex("^(last( stop)?|open|anywhere|no return|不返回|最后一站|末站)$")]
    private static partial Regex LastStop();
}
