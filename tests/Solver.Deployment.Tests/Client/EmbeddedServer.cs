using Solver.TestKit;

namespace Solver.Deployment.Tests.Client;

/// <summary>A real <c>solver serve</c> behind an API key.</summary>
public sealed class EmbeddedServer : IAsyncLifetime
{
    public const string Key = "a-key-for-the-client-tests";

    private readonly TempFolder _data = new();
    private ChildProcess? _process;

    public string Url { get; } = Ports.FreeUrl();

    public async ValueTask InitializeAsync() =>
        _process = await SolverExecutable.StartReadyAsync(Url, ["serve", "--data", _data.Path, "--threads", "1"], Key);

    /// <summary>Ends it with SIGKILL; <see cref="InitializeAsync"/> starts it again.</summary>
    public async Task KillAsync()
    {
        await using var killed = _process;
        _process = null;
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        _data.Dispose();
    }
}
