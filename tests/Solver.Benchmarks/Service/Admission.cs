using System.Diagnostics;
using Solver.Api.Contracts;
using Solver.Benchmarks.Rounds;
using Solver.TestKit;

namespace Solver.Benchmarks.Service;

/// <summary>
/// Bursts of costly requests, each at a fresh <c>solver serve</c> with two threads and the heap that .NET takes in a
/// container of 1.5 GiB: who is answered, who is refused, how soon, and the most memory that the process holds.
/// Then the same rounds at a cluster.
/// </summary>
internal static class Admission
{
    private const long HeapBytes = (1536L << 20) / 4 * 3;
    private const string Preview = "sheets/preview";

    public static async Task RunAsync()
    {
        var small = LargeSheets.Request(LargeSheets.Stops(5));
        var smallWorkbook = LargeSheets.Request(LargeSheets.StopsAboveEmptyRows(5, 0));
        var round = RoundGenerator.Generate(jobs: 100, periods: 8, windowHours: 0, seed: 1);
        Console.WriteLine("| Burst | Answers | Peak memory |\n|---|---|---|");
        await MeasureAsync("4 previews of 2,000 stops with a CSV matrix", Preview, small, 4, LargeSheets.Request(
            LargeSheets.Stops(2000), LargeSheets.CsvMatrix(2000)));
        await MeasureAsync("4 previews of 1,400 stops with a matrix in a workbook", Preview, smallWorkbook, 4,
            LargeSheets.Request(LargeSheets.Stops(1400), LargeSheets.WorkbookMatrix(1400)));
        await MeasureAsync("4 previews of 5,000 stops in 1,500 columns", Preview, small, 4, LargeSheets.Request(
            LargeSheets.Stops(5000, spareColumns: 1496)));
        await MeasureAsync("A workbook with a million empty rows", Preview, smallWorkbook, 1, LargeSheets.Request(
            LargeSheets.StopsAboveEmptyRows(5, 1_000_000)));
        await MeasureAsync("50 rounds of 100 jobs, for 2 s each", "solve?time=2s", round, 50, round);
        await MeasureAsync("50 rounds of 100 jobs, for 5 s each", "solve?time=5s", round, 50, round);
        await MeasureClusterAsync(round);
    }

    /// <summary>One request goes first, so that the burst does not time the compiler.</summary>
    private static async Task MeasureAsync(string title, string route, byte[] first, int count, byte[] body)
    {
        using var folder = new TempFolder();
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { Timeout = Wait.Patience };
        var url = Ports.FreeUrl();
        await using var server = ChildProcess.Start(
            Subject.Executable,
            ["serve", "--urls", url, "--data", folder.Path, "--threads", "2"],
            new Dictionary<string, string?> { ["DOTNET_GCHeapHardLimit"] = $"0x{HeapBytes:x}" });
        await server.WaitForHttpAsync($"{url}/health/ready");
        await PostAsync(http, $"{url}/api/{route}", first);

        var outcomes = await BurstAsync(http, $"{url}/api/{route}", count, body);

        using var process = Process.GetProcessById(server.Id);
        Console.WriteLine($"| {title} | {outcomes} | {process.PeakWorkingSet64 / 1e6:F0} MB |");
    }

    private static async Task MeasureClusterAsync(byte[] round)
    {
        await using var stack = new ServiceStack();
        await stack.StartAsync();
        await Task.WhenAll(stack.AddWorkerAsync(), stack.AddWorkerAsync());
        await Wait.ForAsync(() => stack.GetAsync<WorkerView[]>("api/workers"), workers => workers.Length == 2);
        var url = $"{stack.Url}/api/solve?time=2s";
        await BurstAsync(stack.Http, url, 2, round);
        Console.WriteLine($"| The 50 for 2 s, on two workers | {await BurstAsync(stack.Http, url, 50, round)} | |");

        var job = await stack.SubmitAsync([("one.json", round), ("two.json", round)], TimeSpan.FromHours(1));
        await Wait.ForAsync(() => stack.JobAsync(job), view => view.Inputs.All(input => input.BestTime is not null));
        Console.WriteLine($"| The same beside a long job | {await BurstAsync(stack.Http, url, 50, round)} | |");
    }

    /// <summary>Sends one request many times at once, and sums the answers up.</summary>
    private static async Task<string> BurstAsync(HttpClient http, string url, int count, byte[] body)
    {
        var answers = await Task.WhenAll(Enumerable.Range(0, count).Select(_ => PostAsync(http, url, body)));
        var outcomes = answers.GroupBy(answer => answer.Outcome, answer => answer.Seconds).OrderBy(same => same.Key)
            .Select(same => $"{same.Count()} × {same.Key} after {same.Min():F2} to {same.Max():F2} s");
        return string.Join("; ", outcomes);
    }

    private static async Task<(string Outcome, double Seconds)> PostAsync(HttpClient http, string url, byte[] body)
    {
        var clock = Stopwatch.StartNew();
        using var content = new ByteArrayContent(body) { Headers = { ContentType = new("application/json") } };
        using var answer = await http.PostAsync(url, content);
        var seconds = clock.Elapsed.TotalSeconds;
        var hasFault = (await answer.Content.ReadAsStringAsync()).Contains("\"isFault\":true");
        var remark = answer.Headers.RetryAfter is not null ? " with Retry-After" : hasFault ? " with a fault" : "";
        return ($"{(int)answer.StatusCode}{remark}", seconds);
    }
}
