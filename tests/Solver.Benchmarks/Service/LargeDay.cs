using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using ClosedXML.Excel;
using Solver.Api.Contracts;
using Solver.Days.Editing;
using Solver.Days.Examples;
using Solver.Days.Log;
using Solver.Days.Standings;
using Solver.Days.Views;
using Solver.TestKit;
using Solver.Web.Tests.Support;

namespace Solver.Benchmarks.Service;

/// <summary>
/// What a dispatcher waits for on a large day, with the vans on the road and a third of the stops done.
/// </summary>
internal sealed class LargeDay(string url, string[] storeOptions) : IAsyncDisposable
{
    private const int Orders = 2000;
    private const int Vans = 60;
    private const int Repeats = 30;

    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(url) };
    private readonly Random _random = new(1);
    private ChildProcess _server = null!;
    private string _day = "";

    public static async Task RunAsync()
    {
        Console.WriteLine($"{Orders} orders and {Vans} vans. The median and the longest of {Repeats} tries.\n");
        Console.WriteLine(
            "| Store | Planned | Page after a restart | Page | Board after a report | Edit judged "
            + "| Urgent order placed | Export | Its orders |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        using (var data = new TempFolder())
        {
            await using var alone = new LargeDay(Ports.FreeUrl(), ["--data", data.Path]);
            Console.WriteLine($"| SQLite | {await alone.MeasureAsync()} |");
        }

        await using var postgres = new PostgresServer();
        await using var rabbitMq = new RabbitMqServer();
        await Task.WhenAll(postgres.StartAsync(), rabbitMq.StartAsync());
        await using var withServers =
            new LargeDay(Ports.FreeUrl(), ["--postgres", postgres.ConnectionString, "--rabbitmq", rabbitMq.Url]);
        Console.WriteLine($"| PostgreSQL | {await withServers.MeasureAsync()} |");
    }

    public async ValueTask DisposeAsync()
    {
        _http.Dispose();
        await _server.DisposeAsync();
    }

    private static async Task<double> MillisecondsOfAsync(Func<Task> action)
    {
        var clock = Stopwatch.StartNew();
        await action();
        return clock.Elapsed.TotalMilliseconds;
    }

    private static async Task<string> RepeatAsync(Func<int, Task<double>> measure)
    {
        var times = new List<double>();
        for (var repeat = 0; repeat < Repeats; repeat++)
        {
            times.Add(await measure(repeat));
        }

        times.Sort();
        return $"{times[Repeats / 2]:F0} / {times[^1]:F0} ms";
    }

    private async Task<string> MeasureAsync()
    {
        await StartServerAsync();
        var board = await DispatchAsync();
        var planned = board.Orders.Count(order => order.State == OrderState.Planned);
        var tokens = await DriveAsync(board);

        await _server.DisposeAsync();
        await StartServerAsync();
        var (cold, opened) = await OpenPagesAsync();
        var warm = await RepeatAsync(async repeat =>
        {
            var delay = new VanReport(Guid.NewGuid(), VanReportKind.Delayed) { Minutes = 1 };
            await PostAsync($"/api/vans/{tokens[repeat]}/reports", new[] { delay });
            return await MillisecondsOfAsync(BoardAsync);
        });

        board = await BoardAsync();
        var judged = await RepeatAsync(_ => MillisecondsOfAsync(() => JudgeAsync(board)));
        var placed = await RepeatAsync(repeat => MillisecondsOfAsync(() => PlaceUrgentOrderAsync(repeat)));

        byte[] export = [];
        var exported =
            await MillisecondsOfAsync(async () => export = await _http.GetByteArrayAsync($"{_day}/export.xlsx"));
        using var workbook = new XLWorkbook(new MemoryStream(export));
        var rows = workbook.Worksheet(1).RowsUsed().Count() - 1;
        return $"{planned} | {cold:F0} ms | {opened} | {warm} | {judged} | {placed} | "
            + $"{exported:F0} ms | {rows} of {Orders + Repeats}";
    }

    private Task StartServerAsync()
    {
        _server = Subject.Start(["serve", "--urls", url, .. storeOptions]);
        return _server.WaitForHttpAsync($"{url}/health/ready");
    }

    /// <summary>From an empty browser cache until every van's row is painted: the first time, and later ones.</summary>
    private async Task<(double First, string Later)> OpenPagesAsync()
    {
        await using var chromium = new Chromium();
        async Task<double> OpenAsync()
        {
            await using var context = await chromium.NewContextAsync(new() { BaseURL = url });
            var page = await context.NewPageAsync();
            await page.GotoAsync(_day["/api".Length..]);
            await page.Locator(".van-rows .van-figures").Nth(Vans - 1).WaitForAsync();
            return await page.EvaluateAsync<double>(
                "new Promise(done => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))");
        }

        return (await OpenAsync(), await RepeatAsync(_ => OpenAsync()));
    }

    private async Task<Board> DispatchAsync()
    {
        // It is early morning in this zone. The sign of such a name is the opposite of its offset.
        var now = DateTime.UtcNow;
        var offset = ((8 - now.Hour + 35) % 24) - 11;
        var date = DateOnly.FromDateTime(now.AddHours(offset));
        var day = new ExampleTown(1).MakeDay(Orders, Vans, date, $"Etc/GMT{-offset:+0;-0}");
        _day = $"/api/days/{(await PostAsync("/api/days", day)).GetProperty("id")}";
        await PostAsync($"{_day}/optimisation", new { (await BoardAsync()).PlanVersion, Time = "20s" });
        await Task.Delay(TimeSpan.FromSeconds(20));
        return await EditAsync(
            await Wait.ForAsync(BoardAsync, board => board.OptimisingFor is null), new DispatchVans());
    }

    /// <summary>Each van leaves, and does a third of its stops. Gives the tokens of their links.</summary>
    private async Task<string[]> DriveAsync(Board board)
    {
        using var answer = await _http.PutAsync($"{_day}/vans/links", null);
        var links = await answer.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonElement[]>();
        var tokens =
            links!.ToDictionary(link => link.GetProperty("id").GetInt32(), link => $"{link.GetProperty("token")}");
        foreach (var van in board.Vans.Where(van => van.Open.Count > 0))
        {
            var left = new VanReport(Guid.NewGuid(), VanReportKind.Left) { Loaded = van.ToLoad };
            var done = van.Open.Take(van.Open.Count / 3)
                .Select(stop => new VanReport(Guid.NewGuid(), VanReportKind.Done) { Stop = stop.Key });
            await PostAsync($"/api/vans/{tokens[van.Van.Id]}/reports", done.Prepend(left));
        }

        return [.. board.Vans.Where(van => van.Open.Count > 0).Select(van => tokens[van.Van.Id])];
    }

    /// <summary>A stop goes to its best place in its van, which tries every place.</summary>
    private Task<JsonElement> JudgeAsync(Board board)
    {
        var van = _random.GetItems([.. board.Vans.Where(van => van.Open.Count > 0)], 1)[0];
        Edit move = new MoveOrder(van.Open[_random.Next(van.Open.Count)].Key.Order, van.Van.Id);
        return PostAsync($"{_day}/edits/judge", new { board.PlanVersion, Edit = move });
    }

    /// <summary>Reads the board, adds an order, asks for the best vans, and gives it to the first.</summary>
    private async Task PlaceUrgentOrderAsync(int repeat)
    {
        var board = await BoardAsync();
        var model = board.Orders[repeat].Order;
        board = await EditAsync(board, new AddOrders([model with { Number = $"Urgent {repeat}", PinnedTo = null }]));
        var order = board.Orders[^1].Order.Id;
        var offers = await _http.GetFromJsonAsync<VanOffer[]>($"{_day}/orders/{order}/offers", ApiJson.Options);
        await EditAsync(board, new MoveOrder(order, offers![0].Van));
    }

    private async Task<Board> BoardAsync() => (await _http.GetFromJsonAsync<Board>(_day, ApiJson.Options))!;

    private async Task<Board> EditAsync(Board board, Edit edit)
    {
        var result = await PostAsync($"{_day}/edits", new { board.PlanVersion, Edit = edit });
        return result.GetProperty("board").Deserialize<Board>(ApiJson.Options)!;
    }

    private async Task<JsonElement> PostAsync<T>(string path, T body)
    {
        using var answer = await _http.PostAsJsonAsync(path, body, ApiJson.Options);
        return await answer.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonElement>();
    }
}
