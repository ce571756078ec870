using System.Globalization;
using System.Net.Http.Json;
using Solver.Api.Contracts;
using Solver.TestKit;

namespace Solver.Benchmarks.Service;

/// <summary>
/// Real PostgreSQL with its usual 100 connections, real RabbitMQ, an API process, and worker processes.
/// </summary>
internal sealed class ServiceStack : IAsyncDisposable
{
    private readonly List<(string Url, ChildProcess Process)> _processes = [];

    public PostgresServer Postgres { get; } = new();

    public RabbitMqServer RabbitMq { get; } = new();

    public string Url { get; } = Ports.FreeUrl();

    public HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public async Task StartAsync()
    {
        Environment.SetEnvironmentVariable("SERVER_CONNECTIONS", "100");
        await Task.WhenAll(Postgres.StartAsync(), RabbitMq.StartAsync());
        await StartAsync(Url, "serve", "--no-worker");
    }

    public Task AddWorkerAsync() => StartAsync(Ports.FreeUrl(), "worker", "--threads", "1", "--memory", "4GB");

    public Task<object?> RunSqlAsync(string sql) => PostgresServer.RunSqlAsync(Postgres.ConnectionString, sql);

    public async Task<Guid> SubmitAsync(IEnumerable<(string Name, byte[] Text)> inputs, TimeSpan time)
    {
        using var form = new MultipartFormDataContent();
        foreach (var (name, text) in inputs)
        {
            form.Add(new ByteArrayContent(text), "files", name);
        }

        using var answer = await Http.PostAsync($"{Url}/api/jobs?time={time.TotalSeconds}s", form);
        return (await answer.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JobAccepted>())!.Id;
    }

    public async Task<JobView> JobAsync(Guid id) => await GetAsync<JobView>($"api/jobs/{id}");

    public async Task<T> GetAsync<T>(string route) =>
        (await Http.GetFromJsonAsync<T>($"{Url}/{route}", ApiJson.Options))!;

    public async Task CancelAsync(Guid id) =>
        (await Http.PostAsync($"{Url}/api/jobs/{id}/cancel", null)).EnsureSuccessStatusCode().Dispose();

    /// <summary>The sum over all processes of the series with that name and label.</summary>
    public async Task<double> MetricAsync(string name, string label = "") =>
        (await Task.WhenAll(_processes.Select(process => Http.GetStringAsync($"{process.Url}/metrics"))))
            .SelectMany(text => text.Split('\n'))
            .Where(line => line.StartsWith($"{name}{{", StringComparison.Ordinal) && line.Contains(label))
            .Sum(line => double.Parse(line.Split("} ")[1].Split(' ')[0], CultureInfo.InvariantCulture));

    public async ValueTask DisposeAsync()
    {
        foreach (var (_, process) in _processes)
        {
            await process.DisposeAsync();
        }

        Http.Dispose();
        await Task.WhenAll(Postgres.DisposeAsync().AsTask(), RabbitMq.DisposeAsync().AsTask());
    }

    private Task StartAsync(string url, params string[] command)
    {
        var process = Subject.Start(
            [.. command, "--urls", url, "--postgres", Postgres.ConnectionString, "--rabbitmq", RabbitMq.Url]);
        _processes.Add((url, process));
        return process.WaitForHttpAsync($"{url}/health/ready");
    }
}
