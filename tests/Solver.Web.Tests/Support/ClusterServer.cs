using Solver.TestKit;

namespace Solver.Web.Tests.Support;

/// <summary>An API on a real PostgreSQL and RabbitMQ. It has only the workers that a test starts.</summary>
public sealed class ClusterServer : Server
{
    private readonly PostgresServer _postgres = new();
    private readonly RabbitMqServer _rabbitMq = new();

    private string[] Connections => ["--postgres", _postgres.ConnectionString, "--rabbitmq", _rabbitMq.Url];

    public Task<ChildProcess> StartWorkerAsync(int threads = 1, long? heapBytes = null) =>
        SolverExecutable.StartReadyAsync(
            Ports.FreeUrl(), ["worker", "--threads", $"{threads}", .. Connections], heapBytes: heapBytes);

    public Task RunSqlAsync(string sql) => PostgresServer.RunSqlAsync(_postgres.ConnectionString, sql);

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        await _postgres.DisposeAsync();
        await _rabbitMq.DisposeAsync();
    }

    protected override async Task<string[]> PrepareAsync()
    {
        await Task.WhenAll(_postgres.StartAsync(), _rabbitMq.StartAsync());
        return ["--no-worker", .. Connections];
    }
}
