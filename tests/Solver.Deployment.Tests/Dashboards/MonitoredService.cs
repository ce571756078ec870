using System.Globalization;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Npgsql;
using Solver.Deployment.Tests.Manifests;
using Solver.TestKit;

namespace Solver.Deployment.Tests.Dashboards;

/// <summary>The service behind an API key, with a real Prometheus, and its dashboards open all along.</summary>
public sealed class MonitoredService : IAsyncLifetime
{
    private const string Key = "a-key-for-the-dashboard-tests";
    private const string GrafanaPassword = "grafana-in-a-test";

    private readonly TempFolder _folder = new();
    private readonly PostgresServer _postgres = new();
    private readonly RabbitMqServer _rabbitMq = new();
    private readonly Stack<ChildProcess> _processes = [];
    private readonly HttpClient _prometheus = new() { BaseAddress = new(Ports.FreeUrl()) };
    private readonly GrafanaVariables _variables = new();
    private readonly Dictionary<Stage, List<(PanelQuery Query, List<object[]> Rows)>> _shown = [];

    /// <summary>Each alert's condition that held while a job waited for its first worker.</summary>
    public List<string> AlertsWithoutAWorker { get; } = [];

    public async ValueTask InitializeAsync()
    {
        await Task.WhenAll(_postgres.StartAsync(), _rabbitMq.StartAsync());
        string[] connections = ["--postgres", _postgres.ConnectionString, "--rabbitmq", _rabbitMq.Url];
        var api = Ports.FreeUrl();
        var worker = Ports.FreeUrl();
        _processes.Push(await SolverExecutable.StartReadyAsync(api, ["serve", "--no-worker", .. connections], Key));
        await StartPrometheusAsync(api, worker);
        await CreateGrafanaRoleAsync();
        await RefreshAsync(Stage.NoJob);

        // One city is proven, one is illegal, and one runs on. The round takes no time, which no query may divide by.
        _folder.Write("in/input_1.txt", InputFiles.Easy());
        _folder.Write("in/input_2.txt", InputFiles.Hard());
        _folder.Write("in/input_3.txt", InputFiles.Illegal);
        _folder.Write("in/round.json", InputFiles.UnservableRound);
        string[] server = ["--server", api, "--api-key", Key];
        string[] submit = ["submit", "--out", _folder.PathOf("out"), "--time", "10m", .. server];
        await using var client = SolverExecutable.Start([.. submit, _folder.PathOf("in")]);
        await NoteAlertsAsync();
        await RefreshAsync(Stage.NoTour);

        _processes.Push(
            await SolverExecutable.StartReadyAsync(worker, ["worker", "--threads", "1", .. connections], Key));
        await client.WaitUntilAsync(async () =>
            await AskPostgresAsync("SELECT count(*) FROM inputs WHERE passes > 0") is [[3L]]
            && await AskPrometheusAsync("sum(increase(solver_pass_queue_wait_seconds_count[2m])) > 0") is [_]
            && await AskPrometheusAsync("sum(increase(solver_pass_duration_seconds_count[2m])) > 0") is [_]);
        await RefreshAsync(Stage.Running);

        var job = (await AskPostgresAsync("SELECT id::text FROM jobs"))[0][0];
        (await SolverExecutable.RunAsync(["cancel", (string)job, .. server])).Expect(0);
        (await client.WaitForExitAsync()).Expect(1);
        await RefreshAsync(Stage.Finished);

        (await SolverExecutable.RunAsync([.. submit, Repository.PathOf("examples/morning.json")])).Expect(0);
        await RefreshAsync(Stage.Rounds);

        string[] named = ["--name", "Monday's vans", "--label", "north", "--patience", "1s"];
        (await SolverExecutable.RunAsync([.. submit, .. named, Repository.PathOf("examples/bakery.json")])).Expect(0);
        await RefreshAsync(Stage.Fleet);
    }

    /// <summary>What each copy of each panel got from PostgreSQL at a stage.</summary>
    public List<(PanelQuery Query, List<object[]> Rows)> Shown(Stage stage) => _shown[stage];

    /// <summary>The values of a PromQL query now, or at each step of a range that ends now.</summary>
    public async Task<double[]> AskPrometheusAsync(string query, (TimeSpan Length, TimeSpan Step)? range = null)
    {
        var now = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        var route = range is (var length, var step)
            ? $"query_range?start={now - length.TotalSeconds}&end={now}&step={step.TotalSeconds}&"
            : "query?";
        var answer = await _prometheus.GetFromJsonAsync<JsonNode>($"api/v1/{route}query={Uri.EscapeDataString(query)}");
        var samples = answer!["data"]!["result"]!.AsArray()
            .SelectMany(series => series!["values"]?.AsArray().AsEnumerable() ?? [series["value"]]);
        return [.. samples.Select(sample => double.Parse((string)sample![1]!, CultureInfo.InvariantCulture))];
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
        _variables.Dispose();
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
        await Wait.ForAsync(() => AskPrometheusAsync("sum(up)"), up => up.Sum() > 0);
    }

    /// <summary>Does what Grafana does every few seconds: first the variables, and then the panels.</summary>
    private async Task RefreshAsync(Stage stage)
    {
        foreach (var variable in Dashboard.Variables)
        {
            var query = (await _variables.FillAsync((string)variable["query"]!)).Single();
            await _variables.RefreshAsync(variable, await AskPostgresAsync(query));
        }

        _shown[stage] = [];
        foreach (var query in Dashboard.Queries.Where(query => query.Source == "postgres"))
        {
            foreach (var sql in await _variables.FillAsync(query.Text, query.Repeat))
            {
                _shown[stage].Add((query, await AskPostgresAsync(sql)));
            }
        }
    }

    private async Task NoteAlertsAsync()
    {
        await Wait.ForAsync(() => AskPrometheusAsync("solver_unsolved_time_left_seconds"), left => left is [< 600]);
        var rules = Yaml.Read("deploy/prometheus/alerts.yml").Single();
        foreach (var (alert, condition) in rules.TextsOf("alert").Zip(rules.TextsOf("expr")))
        {
            // The job has ten minutes, so that it outlasts any test.
            if (await AskPrometheusAsync(condition.Replace("< 300", "< 600")) is [_])
            {
                AlertsWithoutAWorker.Add(alert);
            }
        }
    }
}
