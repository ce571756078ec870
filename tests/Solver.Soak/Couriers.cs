using System.Net;
using System.Net.Http.Json;
using Solver.Api.Contracts;
using Solver.Benchmarks.Rounds;

namespace Solver.Soak;

/// <summary>Couriers who report through the load balancer, all through the faults.</summary>
internal sealed class Couriers : IAsyncDisposable
{
    private const int Count = 4;
    private const int Stops = 12;

    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(2);

    private readonly HttpClient _http;
    private readonly Report _report;
    private readonly CancellationTokenSource _stop = new();
    private readonly List<(SimulatedCourier Courier, Task Driving)> _all = [];

    private Couriers(Deployment stack, Report report)
    {
        _report = report;
        _http = stack.CreateImpatientClient();
    }

    /// <summary>Has their rounds solved, and sends them off.</summary>
    public static async Task<Couriers> StartAsync(Deployment stack, int seed, Report report)
    {
        using var form = new MultipartFormDataContent();
        for (var number = 1; number <= Count; number++)
        {
            var round = RoundGenerator.Generate(Stops, periods: 4, windowHours: 1, seed: unchecked(seed + number));
            form.Add(new ByteArrayContent(round), "files", $"round-{number}.json");
        }

        using var answer = await stack.Http.PostAsync("api/jobs?time=1m", form);
        var job = (await answer.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JobAccepted>())!.Id;
        await Wait.ForAsync(() => stack.GetAsync<JobView>($"api/jobs/{job}"), view => view.EndedAt is not null);

        var couriers = new Couriers(stack, report);
        for (var number = 1; number <= Count; number++)
        {
            var link = await SimulatedCourier.LinkAsync(stack.Http, stack.Apis[0].Url, job, number);
            var courier = new SimulatedCourier(couriers._http, link, new Random(unchecked(seed + number)));
            couriers._all.Add((courier, couriers.DriveAsync(courier)));
        }

        return couriers;
    }

    /// <summary>Once all is mended: every report is in the record once, and no re-plan is left undone.</summary>
    public async Task AuditAsync()
    {
        await _stop.CancelAsync();
        foreach (var (courier, driving) in _all)
        {
            await driving;
            await Wait.UntilAsync(() => TryAsync(courier.ReportAsync));
            await Wait.UntilAsync(async () => await TryAsync(courier.RefreshAsync) && !courier.AwaitsReplan);
            await Wait.UntilAsync(() => TryAsync(() => CheckRecordAsync(courier)));
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        await Task.WhenAll(_all.Select(each => each.Driving));
        _http.Dispose();
        _stop.Dispose();
    }

    private async Task CheckRecordAsync(SimulatedCourier courier)
    {
        var (wrong, replans) = await courier.AuditAsync();
        _report.Demand(wrong is [], $"acknowledged, but not stored exactly once: {string.Join(", ", wrong)}");
        _report.AddCourier(courier.Acknowledged, replans);
    }

    private async Task DriveAsync(SimulatedCourier courier)
    {
        await Wait.UntilAsync(() => TryAsync(courier.RefreshAsync));
        while (!_stop.IsCancellationRequested)
        {
            await TryAsync(courier.ReportAsync);
            await Task.Delay(Pause);
        }
    }

    /// <summary>A fault may cost a phone its answer, or give it a 503. Any other refusal is a violation.</summary>
    private async Task<bool> TryAsync(Func<Task> request)
    {
        try
        {
            await request();
            return true;
        }
        catch (Exception error) when (error is HttpRequestException or IOException or TaskCanceledException)
        {
            var status = (error as HttpRequestException)?.StatusCode;
            _report.Demand(status is null or HttpStatusCode.ServiceUnavailable, $"a courier was answered {status}");
            return false;
        }
    }
}
