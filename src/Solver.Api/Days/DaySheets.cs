using Microsoft.AspNetCore.Http;
using Solver.Api.Rounds.Importing;
using Solver.Core.Routing;
using Solver.Days.Model;
using Solver.Jobs;
using Solver.Roads;
using Solver.Roads.Calls;
using Solver.Sheets;
using Solver.Sheets.Days;

namespace Solver.Api.Days;

/// <summary>A list of orders, with its vehicles. Files travel in base 64.</summary>
/// <param name="Sheet">The orders, as CSV or a workbook.</param>
/// <param name="Settings">As the options of <c>solver import</c>.</param>
/// <param name="Vehicles">Where the vehicles come from.</param>
internal sealed record DaySheetRequest(
    NamedFile Sheet, ImportSettings? Settings = null, VehicleSource? Vehicles = null);

/// <summary>How a day's sheets were read. Without a fault among the remarks, its parts make a new day.</summary>
/// <param name="Sheet">The orders' sheet, and the remarks on both.</param>
/// <param name="Orders">Each has its first row in the sheet as its id.</param>
/// <param name="Vans">Those of the sheet or of the request.</param>
/// <param name="VanColumns">None unless the vans came from a sheet.</param>
/// <param name="Depots">The rows of the orders' sheet that are depots.</param>
/// <param name="Profile">The router's profile for the day's terms; null for estimates.</param>
/// <param name="Date">The date that the sheet's rows have, if that is clear.</param>
internal sealed record DaySheetPreview(
    SheetPreview Sheet,
    IReadOnlyList<Order> Orders,
    IReadOnlyList<Van> Vans,
    IReadOnlyList<VanColumn> VanColumns,
    IReadOnlyList<Site> Depots,
    string? Profile,
    DateOnly? Date);

/// <summary>Reads a day's sheets. It stores only addresses.</summary>
internal static class DaySheets
{
    public static Task<DaySheetPreview> ReadAsync(
        HttpContext http, SheetWork work, RoadServices roads, ServiceOptions options) =>
        work.RunAsync<DaySheetRequest, DaySheetPreview>(
            http,
            async (request, lease) =>
            {
                var vehicles = request.Vehicles ?? new();
                Check(vehicles.Vans, vehicles.Depots);
                lease.Need(
                    new[] { request.Sheet, vehicles.File }.OfType<NamedFile>().Sum(file => ImportCost.Of(file, [])));
                var lookup = new Lookup(http.RequestAborted) { Patience = SheetWork.PreviewPatience };
                var import =
                    await DayImport.ReadAsync(request.Sheet, vehicles, request.Settings ?? new(), roads, lookup);
                var sheet = SheetPreview.Of(import, options.Tiles, roads);
                return new(
                    sheet, import.Orders, import.Vans, import.VanColumns, import.Depots, import.Profile, import.Date);
            },
            DayJson.Strict);

    public static void Check(IReadOnlyList<Van> vans, IReadOnlyList<Site> depots)
    {
        DayRules.CheckList(vans, RoutingLimits.MostVehicles, "vans");
        DayRules.CheckList(depots, 2 * RoutingLimits.MostVehicles, "depots");
    }
}
