using System.Globalization;

namespace Solver.TestKit.Hosting;

/// <summary>A server from the machine's own packages, run by the script that <c>make cluster</c> uses.</summary>
internal sealed class LocalHost(string kind, string password, string readyText, params int[] ports) : IServerHost
{
    private readonly TempFolder _folder = new();
    private ChildProcess? _server;

    public Task StartAsync()
    {
        _server = StartScript(kind, []);
        return _server.WaitForTextAsync(readyText);
    }

    public async Task CrashAsync()
    {
        // Not the script itself, which collects the server's exit status and so frees its process id.
        await SignalServerAsync(Signals.Abort);
        await StopAsync();
    }

    public Task SuspendAsync() => SignalServerAsync(Signals.Suspend);

    public Task ResumeAsync() => SignalServerAsync(Signals.Resume);

    public async Task RunRabbitMqCtlAsync(string[] arguments)
    {
        await using var control = StartScript("rabbitmqctl", arguments);
        (await control.WaitForExitAsync()).Expect(0);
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

    private ChildProcess StartScript(string command, string[] arguments) => ChildProcess.Start(
        Repository.PathOf("scripts/local-server"),
        [command, _folder.Path, .. ports.Select(port => port.ToString(CultureInfo.InvariantCulture)), .. arguments],
        new Dictionary<string, string?> { ["SERVER_PASSWORD"] = password });

    /// <summary>Signals every process below the script, parents first. PostgreSQL's form no process group.</summary>
    private async Task SignalServerAsync(int signal)
    {
        var children = (await ChildProcess.RunAsync("ps", ["-A", "-o", "ppid=", "-o", "pid="])).Expect(0).Output
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => Array.ConvertAll(line.Split(' ', StringSplitOptions.RemoveEmptyEntries), int.Parse))
            .ToLookup(ids => ids[0], ids => ids[1]);
        IEnumerable<int> Below(int parent) => children[parent].SelectMany(child => Below(child).Prepend(child));
        foreach (var id in Below(_server!.Id))
        {
            Signals.Send(id, signal);
        }
    }
}
