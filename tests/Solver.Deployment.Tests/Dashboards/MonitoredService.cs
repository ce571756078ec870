using System.Globalization;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Npgsql;
using Solver.TestKit;

namespace Solver.Deployment.Tests.Dashboards;

/// <summary>The service behind an API key, after a real job that a real Prometheus has watched.</summary>
public sealed class MonitoredService : IAsyncLifetime
{
    private const string Key = "a-key-for-the-dashboard-tests";
    private const string GrafanaPassword = "grafana-in-a-test";

    private readonly TempFolder _folder = new();
    private readonly PostgresServer _postgres = new();
    private readonly RabbitMqServer _rabbitMq = new();
    private readonly Stack<ChildProcess> _processes = [];
    private readonly HttpClient _prometheus = new() { BaseAddress = new(Ports.FreeUrl()) };

    public async ValueTask InitializeAsync()
    {
        await Task.WhenAll(_postgres.StartAsync(), _rabbitMq.StartAsync());
        string[] connections = ["--postgres", _postgres.ConnectionString, "--rabbitmq", _rabbitMq.Url];
        var (api, worker) = (Ports.FreeUrl(), Ports.FreeUrl());
        _processes.Push(await SolverExecutable.StartReadyAsync(api, ["serve", "--no-worker", .. connections], Key));
        _processes.Push(
            await SolverExecutable.StartReadyAsync(worker, ["worker", "--threads", "1", .. connections], Key));
        await StartPrometheusAsync(api, worker);
        await CreateGrafanaRoleAsync();
        await RunJobAsync(api);
    }

    /// <summary>The values of a PromQL query now.</summary>
    public async Task<double[]> AskPrometheusAsync(string query)
    {
        var answer = await _prometheus.GetFromJsonAsync<JsonNode>($"api/v1/query?query={Uri.EscapeDataString(query)}");
        var values = answer!["data"]!["result"]!.AsArray().Select(series => (string)series!["value"]![1]!);
        return [.. values.Select(value => double.Parse(value, CultureInfo.InvariantCulture))];
    }

    /// <summary>The rows of a statement, run as Grafana's role.</summary>
    public async Task<List<object[]>> AskPostgresAsync(string sql)
    {
        await using var source = NpgsqlDataSource.Create(
            $"{_postgres.ConnectionString};Username=grafana;Password={GrafanaPassword}");
        await using var command = source.CreateCommand(sql);
        await using var reader = await command.ExecuteReaderAsync();
        List<object[]> rows = [];
        while (await reader.ReadAsync())
        {
            rows.Add(new object[reader.FieldCount]);
            reader.GetValues(rows[^1]);
        }

        return rows;
    }

    /// <summary>Runs the script that Compose and Kubernetes run.</summary>
    public async Task CreateGrafanaRoleAsync()
    {
        await using var source = NpgsqlDataSource.Create(
            $"{_postgres.ConnectionString};Options='-c solver.grafana_password={GrafanaPassword}'");
        await using var command = source.CreateCommand(
            await File.ReadAllTextAsync(Repository.PathOf("deploy/postgres/grafana-role.sql")));
        await command.ExecuteNonQueryAsync();
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var process in _processes)
        {
            await process.DisposeAsync();
        }

        await _rabbitMq.DisposeAsync();
        await _postgres.DisposeAsync();
        _prometheus.Dispose();
        _folder.Dispose();
    }

    private async Task StartPrometheusAsync(params string[] targets)
    {
        var ports = targets.Select(url => new Uri(url)).Prepend(_prometheus.BaseAddress!).Select(url => $"{url.Port}");
        var server = ChildProcess.Start(
            Repository.PathOf("scripts/local-server"),
            ["prometheus", _folder.PathOf("prometheus"), .. ports],
            new Dictionary<string, string?> { ["SERVER_PASSWORD"] = Key });
        _processes.Push(server);
        await server.WaitForHttpAsync($"{_prometheus.BaseAddress}-/ready");
        await Wait.ForAsync(() => AskPrometheusAsync("sum(up)"), up => up.Sum() == targets.Length);
    }

    /// <summary>
    /// One city is proven, one is illegal, and one runs until a rate of passes has been seen. The round takes no time,
    /// which no query may divide by.
    /// </summary>
    private async Task RunJobAsync(string api)
    {
        _folder.Write("in/input_1.txt", InputFiles.Easy());
        _folder.Write("in/input_2.txt", InputFiles.Hard());
        _folder.Write("in/input_3.txt", InputFiles.Illegal);
        _folder.Write("in/round.json", InputFiles.UnservableRound);
        string[] server = ["--server", api, "--api-key", Key];
        await using var submit = SolverExecutable.Start(
            ["submit", _folder.PathOf("in"), "--out", _folder.PathOf("out"), "--time", "10m", .. server]);
        await submit.WaitUntilAsync(async () =>
            File.Exists(_folder.PathOf("out/output_1.txt"))
            && File.Exists(_folder.PathOf("out/output_2.txt"))
            && await AskPrometheusAsync("sum(increase(solver_pass_queue_wait_seconds_count[10m])) > 0") is [_]
            && await AskPrometheusAsync("sum(increase(solver_pass_duration_seconds_count[10m])) > 0") is [_]);
        var job = (await AskPostgresAsync("SELECT id::text FROM jobs"))[0][0];
        (await SolverExecutable.RunAsync(["cancel", (string)job, .. server])).Expect(0);
        (await submit.WaitForExitAsync()).Expect(1);
    }
}
