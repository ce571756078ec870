using System.ComponentModel;
using System.Net.Mime;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Contracts;
using Solver.Days.Editing;
using Solver.Days.Examples;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Jobs;
using Solver.Jobs.Hosting;
using Solver.Jobs.Ledgers;
using Solver.Roads;
using Solver.Roads.Addresses;

namespace Solver.Api.Days;

/// <summary>Making a day, and all that helps with that.</summary>
internal static class NewDayRoutes
{
    private const string Json = MediaTypeNames.Application.Json;
    private const string DefaultsKey = "day defaults";

    public static void MapNewDayRoutes(this RouteGroupBuilder days)
    {
        var posts = days.MapGroup("")
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity);
        posts.MapPost("", MakeAsync).WithName("makeDay").WithSummary("Make a day, with its orders unplanned")
            .Accepts<NewDay>(Json);
        posts.MapPost("/example", MakeExampleAsync).WithName("makeExampleDay").WithSummary("Make an example day");
        posts.MapPost("/sheets", DaySheets.ReadAsync).WithName("readDaySheets")
            .WithSummary("Read orders and vehicles from sheets, and say what is wrong with them")
            .Accepts<DaySheetRequest>(Json);
        posts.MapPost("/addresses", LookUpAsync).WithName("lookUpAddress").WithSummary("List where an address may be")
            .Accepts<AddressQuestion>(Json);
        posts.MapPut("/defaults", SaveDefaultsAsync).WithName("saveDayDefaults")
            .WithSummary("Save vans, depots and choices for the next day").Accepts<DayDefaults>(Json);
        days.MapGet("/defaults", GetDefaultsAsync).WithName("getDayDefaults")
            .WithSummary("Get what was saved for the next day");
        days.MapGet("/services", GetServices).WithName("getDayServices")
            .WithSummary("Say whether the server has a map and a geocoder");
        days.MapGet("/templates/{sheet:regex(^(orders|vehicles)$)}.csv", GetTemplate).WithName("getSheetTemplate")
            .WithSummary("Get a sheet of orders or vehicles to fill in")
            .Produces<string>(contentType: MediaTypeNames.Text.Csv);
    }

    private static async Task<Created<DayReference>> MakeAsync(
        HttpContext http,
        DayStore days,
        [Description("The new day's id. If that day exists, the request is a repeat, and changes nothing.")] Guid? id)
    {
        var day = await DayJson.ReadAsync<NewDay>(http);
        var chosen = id ?? Guid.NewGuid();
        await days.AppendAsync([await days.BeginAsync(chosen, day, http.RequestAborted)], http.RequestAborted);
        return Made(http, chosen);
    }

    private static async Task<Created<DayReference>> MakeExampleAsync(
        HttpContext http,
        DayStore days,
        [Description("Whether its vans are on the road, and not yet to be dispatched.")] bool underWay = true,
        [Description("en or zh.")] string? language = null)
    {
        var inChinese = Languages.Parse(language) == Language.Zh;
        var log = await SearchThread.RunAsync(
            () => ExampleDay.Make(days.Now, underWay, inChinese, http.RequestAborted), isUrgent: true);
        var id = Guid.NewGuid();
        var blank = DayState.Blank(((PlanChanged)log[0]).Diff.Terms);
        await days.AppendAsync([DayStore.AppendOf(id, blank, log)], http.RequestAborted);
        return Made(http, id);
    }

    private static Created<DayReference> Made(HttpContext http, Guid id) =>
        TypedResults.Created($"{http.Request.PathBase}/api/days/{id}", new DayReference(id));

    private static async Task<Placement> LookUpAsync(HttpContext http, RoadServices roads)
    {
        var address = (await DayJson.ReadAsync<AddressQuestion>(http)).Address;
        DayRules.CheckText(address, "address");
        DayRules.Demand(
            roads.Settings.HasGeocoder,
            () => new("place.noGeocoder", "addresses are looked up only with a --geocoder"));
        var place = new WrittenPlace(address, Location: null);
        await roads.Places.LookUpAsync([place], new(http.RequestAborted));
        return (await roads.Places.RecallAsync([place], http.RequestAborted))[place.Key];
    }

    private static async Task<DayDefaults> GetDefaultsAsync(SettingLedger settings, CancellationToken cancellation) =>
        await settings.ReadAsync(DefaultsKey, cancellation) is { } json
            ? JsonSerializer.Deserialize<DayDefaults>(json, ApiJson.Options)!
            : new();

    private static async Task<NoContent> SaveDefaultsAsync(HttpContext http, SettingLedger settings)
    {
        var defaults = await DayJson.ReadAsync<DayDefaults>(http, mostBytes: 2_000_000);
        DaySheets.Check(defaults.Vans, defaults.Depots);
        defaults.Vans.ToList().ForEach(DayRules.Check);
        await settings.WriteAsync(
            DefaultsKey, JsonSerializer.Serialize(defaults, ApiJson.Options), http.RequestAborted);
        return TypedResults.NoContent();
    }

    private static DayServices GetServices(ServiceOptions options, RoadServices roads) =>
        new(options.Tiles, roads.Settings.HasGeocoder);

    private static FileStreamHttpResult GetTemplate(string sheet, [Description("en or zh.")] string? language = null)
    {
        var name = $"{sheet}{(Languages.Parse(language) == Language.Zh ? ".zh" : "")}.csv".ToLowerInvariant();
        var file = typeof(NewDayRoutes).Assembly.GetManifestResourceStream($"templates/{name}")!;
        return TypedResults.Stream(file, "text/csv; charset=utf-8", name);
    }
}
