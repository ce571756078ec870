using System.Net;
using System.Net.Http.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Api.Days;
using Solver.Cli.Service;
using Solver.Days.Editing;
using Solver.Days.Examples;
using Solver.Days.Log;
using Solver.Days.Views;
using Solver.Jobs;
using Solver.Roads.Setup;

namespace Solver.Service.Tests.Days;

/// <summary>
/// The service with a key, on a clock that the test moves, and one day in it as its dispatcher sees it.
/// </summary>
internal sealed class Depot(string? postgres = null, RoadSettings? roads = null, WebhookSettings? webhook = null)
    : IAsyncDisposable
{
    public static readonly DateOnly Date = new(2030, 5, 6);

    private const string Key = "the-key-of-the-depot";

    private readonly TempFolder _data = new();

    public FakeTimeProvider Clock { get; } = new(new DateTimeOffset(Date, new(6, 0), TimeSpan.Zero));

    public ServiceRole Role { get; init; } = ServiceRole.ApiAndWorker;

    public Limits Limits { get; init; } = new();

    public LocalService Service { get; private set; } = null!;

    /// <summary>Has no key.</summary>
    public ApiClient Stranger { get; private set; } = null!;

    public ApiClient Api => Service.Api;

    public string DataFolder => _data.Path;

    public string Day { get; set; } = "";

    public static NewDay Town(int orders, int vans, int seed = 1) =>
        new ExampleTown(seed).MakeDay(orders, vans, Date, "UTC");

    public static JsonContent Json<T>(T body) => JsonContent.Create(body, options: ApiJson.Options);

    /// <summary>Starts the service, or starts it anew on the same store.</summary>
    public async Task<Depot> StartAsync()
    {
        await StopAsync();
        Service = await LocalService.StartAsync(
            Role,
            postgres: postgres,
            apiKey: Key,
            dataFolder: _data.Path,
            roads: roads,
            webhook: webhook,
            adjust: services => services.AddSingleton(Limits)
                .AddSingleton(provider => ActivatorUtilities.CreateInstance<DayStore>(provider, Clock)));
        Api.Http.DefaultRequestHeaders.Add("X-Api-Key", Key);
        Stranger = new(Service.Url);
        return this;
    }

    public async Task MakeAsync(NewDay day)
    {
        var made = await ApiClient.ReadAsync<DayReference>(
            await Api.SendAsync("POST", "/api/days", Json(day)), HttpStatusCode.Created);
        Day = $"/api/days/{made.Id}";
    }

    public Task<Board> BoardAsync() => Api.GetAsync<Board>(Day);

    public Task<HttpResponseMessage> PostAsync<T>(string path, T body) => Api.SendAsync("POST", Day + path, Json(body));

    public async Task<Board> EditAsync(Edit edit)
    {
        var request = new EditRequest((await BoardAsync()).PlanVersion, edit);
        return (await ApiClient.ReadAsync<EditResult>(await PostAsync("/edits", request))).Board;
    }

    public async Task<Board> BeginOptimisingAsync(string time) =>
        await ApiClient.ReadAsync<Board>(
            await PostAsync("/optimisation", new OptimiseRequest((await BoardAsync()).PlanVersion, time)));

    /// <summary>The workers search until they have a first plan, however slow the machine is.</summary>
    public async Task<Board> OptimiseAsync()
    {
        await BeginOptimisingAsync("10m");
        await WaitForPlanAsync();
        return await StopOptimisingAsync();
    }

    public async Task<Board> StopOptimisingAsync() =>
        await ApiClient.ReadAsync<Board>(await Api.SendAsync("DELETE", $"{Day}/optimisation"));

    public Task WaitForPlanAsync() =>
        Wait.UntilAsync(() => Service.Store.ReadAsync(db => db.Tours.AnyAsync(Cancellation), Cancellation));

    /// <param name="subjects">vans or orders.</param>
    public async Task<Dictionary<int, string>> TokensAsync(string subjects) =>
        (await ApiClient.ReadAsync<List<DayLink>>(await Api.SendAsync("PUT", $"{Day}/{subjects}/links")))
        .ToDictionary(link => link.Id, link => link.Token);

    public async Task<ReportResult> ReportAsync(string token, params IEnumerable<VanReport> reports) =>
        await ApiClient.ReadAsync<ReportResult>(
            await Stranger.SendAsync("POST", $"/api/vans/{token}/reports", Json(reports)));

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        _data.Dispose();
    }

    private async Task StopAsync()
    {
        Stranger?.Dispose();
        await (Service?.DisposeAsync() ?? ValueTask.CompletedTask);
    }
}
