namespace Solver.Soak;

/// <summary>A machine that runs an API or a worker, with links of its own to the two servers.</summary>
internal sealed class Node(string name, string[] command, PostgresServer postgres, RabbitMqServer broker, Report report)
    : IAsyncDisposable
{
    private ChildProcess? _process;

    public string Name => name;

    public int Port { get; } = Ports.Free();

    public string Url => $"http://127.0.0.1:{Port}";

    public Link ToPostgres { get; } = new(postgres.Port);

    public Link ToRabbitMq { get; } = new(broker.Port);

    public ChildProcess Process => _process ?? throw new InvalidOperationException($"{name} is not running.");

    /// <summary>Starts the process, which may then have to wait for PostgreSQL.</summary>
    public void Start(long? heapBytes = null) => _process = ChildProcess.Start(
        SolverExecutable.Path,
        [
            .. command, "--urls", Url,
            "--postgres", ToPostgres.Through(postgres.ConnectionString), "--rabbitmq", ToRabbitMq.Through(broker.Url),
        ],
        new Dictionary<string, string?>(SolverExecutable.HeapLimit(heapBytes))
        {
            ["SOLVER_WEBHOOK_SECRET"] = WebhookReceiver.Secret,
        });

    public Task WaitUntilListeningAsync() => Process.WaitForTextAsync("Listening on");

    /// <summary>Sends SIGTERM, and demands an orderly end.</summary>
    public async Task TerminateAsync()
    {
        var status = (await Process.TerminateAsync()).ExitCode;
        report.Demand(status == 0, $"{name} answered SIGTERM with exit status {status}");
        await KillAsync();
    }

    public async Task KillAsync()
    {
        await using var process = _process;
        _process = null;
        if (process is not null)
        {
            await process.KillAsync();
            report.KeepLog(name, process);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        ToPostgres.Dispose();
        ToRabbitMq.Dispose();
    }
}
