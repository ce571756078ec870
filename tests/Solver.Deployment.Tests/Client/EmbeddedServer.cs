using Microsoft.Data.Sqlite;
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

    /// <summary>Makes a job due now, so that a test need not sit out its time.</summary>
    public async Task ExpireAsync(Guid job)
    {
        await using var store = new SqliteConnection($"Data Source={_data.PathOf("solver.db")};Pooling=false");
        await store.OpenAsync();
        await using var update = new SqliteCommand("UPDATE jobs SET deadline = @now WHERE id = @job", store);
        update.Parameters.AddWithValue("@now", DateTime.UtcNow);
        update.Parameters.AddWithValue("@job", job);
        Assert.Equal(1, await update.ExecuteNonQueryAsync());
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        _data.Dispose();
    }
}
