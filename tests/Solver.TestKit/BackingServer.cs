using System.Security.Cryptography;
using DotNet.Testcontainers.Containers;
using Solver.TestKit.Hosting;

namespace Solver.TestKit;

/// <summary>
/// A real, private server on loopback: in a container where a Docker engine answers, otherwise a local process.
/// </summary>
public abstract class BackingServer : IAsyncDisposable
{
    private protected const string User = "solver";

    private IServerHost? _host;

    /// <summary>The loopback port, which stays the same over restarts.</summary>
    public int Port { get; } = Ports.Free();

    /// <summary>The password of its user, <c>solver</c>.</summary>
    public string Password { get; } = RandomNumberGenerator.GetHexString(24);

    private protected IServerHost Host => _host ?? throw new InvalidOperationException("It has not been started.");

    /// <summary>Starts the server, with the data it had if it ran before, and waits until it takes clients.</summary>
    public async Task StartAsync()
    {
        _host ??= await ContainerHost.IsAvailableAsync() ? new ContainerHost(BuildContainer()) : BuildLocal();
        await _host.StartAsync();
    }

    /// <summary>Shuts the server down, which drops its connections and keeps its data.</summary>
    public Task StopAsync() => _host?.StopAsync() ?? Task.CompletedTask;

    /// <summary>Ends the server with SIGKILL, which keeps what it had written.</summary>
    public Task CrashAsync() => Host.CrashAsync();

    /// <summary>Makes the server stand still, with its connections open.</summary>
    public Task SuspendAsync() => Host.SuspendAsync();

    /// <summary>Lets a suspended server go on.</summary>
    public Task ResumeAsync() => Host.ResumeAsync();

    /// <summary>Stops the server and starts it again.</summary>
    public async Task RestartAsync()
    {
        await StopAsync();
        await StartAsync();
    }

    /// <inheritdoc />
    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return _host?.DisposeAsync() ?? ValueTask.CompletedTask;
    }

    private protected abstract IContainer BuildContainer();

    private protected abstract IServerHost BuildLocal();
}
