using System.Globalization;

namespace Solver.TestKit.Hosting;

/// <summary>A server from the machine's own packages, run by the script that <c>make cluster</c> uses.</summary>
internal sealed class LocalHost(string kind, string password, string readyText, params int[] ports) : IServerHost
{
    private readonly TempFolder _folder = new();
    private ChildProcess? _server;

    public Task StartAsync()
    {
        _server = ChildProcess.Start(
            Repository.PathOf("scripts/local-server"),
            [kind, _folder.Path, .. ports.Select(port => port.ToString(CultureInfo.InvariantCulture))],
            new Dictionary<string, string?> { ["SERVER_PASSWORD"] = password });
        return _server.WaitForTextAsync(readyText);
    }

    public async Task StopAsync()
    {
        await using var stopping = _server;
        _server = null;
        if (stopping is not null)
        {
            await stopping.TerminateAsync();
        }
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        _folder.Dispose();
    }
}
