using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Http.Json;
using Solver.Api.Contracts;
using Solver.Benchmarks.Rounds;
using Solver.Core.Contest;
using Solver.Core.Formats;
using Solver.TestKit;

namespace Solver.Benchmarks.Service;

/// <summary>
/// Two hundred couriers who each report every 10 s, beside a job that keeps every core searching. After each report a
/// courier asks every 2 s until its re-plan is done, as the phone does. At the end the API is killed in mid-flow.
/// </summary>
internal sealed class ManyCouriers(string url, string[] storeOptions) : IAsyncDisposable
{
    private const int Couriers = 200;
    private const int Stops = 60;
    private const int Periods = 24;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Measured = TimeSpan.FromMinutes(2);

    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(url) };
    private readonly ConcurrentBag<double> _answerMilliseconds = [];
    private readonly ConcurrentBag<double> _replanSeconds = [];
    private ChildProcess _server = null!;
    private volatile bool _isKilled;
    private int _refused;

    public static async Task RunAsync()
    {
        Console.WriteLine(
            $"{Couriers} couriers with {Stops} stops and {Periods} periods each, for {Measured.TotalSeconds} s.\n");
        Console.WriteLine(
            "| Store | Reports | Refused | Answer, median | 99th percentile | Re-plan, median | Longest | New orders "
            + "| Lost to SIGKILL |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|");

        using (var data = new TempFolder())
        {
            await using var alone = new ManyCouriers(Ports.FreeUrl(), ["--data", data.Path]);
            Console.WriteLine($"| SQLite | {await alone.MeasureAsync()} |");
        }

        await using var postgres = new PostgresServer();
        await using var rabbitMq = new RabbitMqServer();
        await Task.WhenAll(postgres.StartAsync(), rabbitMq.StartAsync());
        await using var withServers =
            new ManyCouriers(Ports.FreeUrl(), ["--postgres", postgres.ConnectionString, "--rabbitmq", rabbitMq.Url]);
        Console.WriteLine($"| PostgreSQL | {await withServers.MeasureAsync()} |");
    }

    public async ValueTask DisposeAsync()
    {
        _http.Dispose();
        await _server.DisposeAsync();
    }

    private static double Percentile(IEnumerable<double> values, int percent)
    {
        double[] sorted = [.. values.Order()];
        return sorted[Math.Min(sorted.Length - 1, sorted.Length * percent / 100)];
    }

    private async Task<string> MeasureAsync()
    {
        await StartServerAsync();
        var couriers = await SendOffAsync();
        var job = await SubmitAsync(Cities(), 2 * Measured);
        await Wait.ForAsync(() => JobAsync(job), view => view.Inputs.All(input => input.BestTime is not null));

        var driving = couriers.Select((courier, number) => DriveAsync(courier, Interval * number / Couriers)).ToList();
        await Task.Delay(Measured);
        if ((await JobAsync(job)).EndedAt is not null)
        {
            throw new InvalidOperationException("The job beside the couriers ended early.");
        }

        _isKilled = true;
        await _server.KillAsync();
        await Task.WhenAll(driving);
        await _server.DisposeAsync();
        await StartServerAsync();

        var audits = await Task.WhenAll(couriers.Select(courier => courier.AuditAsync()));
        return $"{couriers.Sum(courier => courier.Acknowledged)} | {_refused} | "
            + $"{Percentile(_answerMilliseconds, 50):F0} ms | {Percentile(_answerMilliseconds, 99):F0} ms | "
            + $"{Percentile(_replanSeconds, 50):F1} s | {_replanSeconds.Max():F1} s | "
            + $"{audits.Sum(audit => audit.Replans)} | {audits.Sum(audit => audit.Wrong.Count)}";
    }

    private Task StartServerAsync()
    {
        _server = Subject.Start(["serve", "--urls", url, .. storeOptions]);
        return _server.WaitForHttpAsync($"{url}/health/ready");
    }

    /// <summary>Solves the rounds, and lets every courier open its link.</summary>
    private async Task<List<SimulatedCourier>> SendOffAsync()
    {
        var rounds = Enumerable.Range(1, Couriers)
            .Select(seed => ($"round-{seed}.json", RoundGenerator.Generate(Stops, Periods, windowHours: 2, seed)));
        var job = await SubmitAsync(rounds, TimeSpan.FromMinutes(1));
        await Wait.ForAsync(() => JobAsync(job), view => view.EndedAt is not null);

        var couriers = new List<SimulatedCourier>();
        for (var number = 1; number <= Couriers; number++)
        {
            couriers.Add(new(_http, await SimulatedCourier.LinkAsync(_http, url, job, number), new Random(number)));
            await couriers[^1].RefreshAsync();
        }

        return couriers;
    }

    private async Task DriveAsync(SimulatedCourier courier, TimeSpan offset)
    {
        await Task.Delay(offset);
        using var turns = new PeriodicTimer(Interval);
        do
        {
            try
            {
                var clock = Stopwatch.StartNew();
                await courier.ReportAsync();
                _answerMilliseconds.Add(clock.Elapsed.TotalMilliseconds);
                while (courier.AwaitsReplan)
                {
                    await Task.Delay(PollInterval);
                    await courier.RefreshAsync();
                }

                _replanSeconds.Add(clock.Elapsed.TotalSeconds);
            }
            catch (HttpRequestException)
            {
                Interlocked.Add(ref _refused, _isKilled ? 0 : 1);
            }
        }
        while (!_isKilled && await turns.WaitForNextTickAsync());
    }

    /// <summary>None of them is ever proven.</summary>
    private static IEnumerable<(string Name, byte[] Text)> Cities() => Enumerable.Range(1, 4).Select(seed =>
    {
        using var text = new MemoryStream();
        CityWriter.Write(text, CityGenerator.Generate(new(200, 200, 60), (ulong)seed));
        return ($"input_{seed}.txt", text.ToArray());
    });

    private async Task<Guid> SubmitAsync(IEnumerable<(string Name, byte[] Text)> inputs, TimeSpan time)
    {
        using var form = new MultipartFormDataContent();
        foreach (var (name, text) in inputs)
        {
            form.Add(new ByteArrayContent(text), "files", name);
        }

        using var answer = await _http.PostAsync($"/api/jobs?time={time.TotalSeconds}s", form);
        return (await answer.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JobAccepted>())!.Id;
    }

    private async Task<JobView> JobAsync(Guid id) =>
        (await _http.GetFromJsonAsync<JobView>($"/api/jobs/{id}", ApiJson.Options))!;
}
