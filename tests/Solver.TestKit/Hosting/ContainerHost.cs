using Docker.DotNet.Models;
using DotNet.Testcontainers.Containers;

namespace Solver.TestKit.Hosting;

/// <summary>A server in a Docker container.</summary>
internal sealed class ContainerHost(IContainer container) : IServerHost
{
    private static readonly Lazy<Task<bool>> Available = new(AskEngineAsync);

    /// <summary>Whether a Docker engine answers and <c>SOLVER_TEST_SERVERS=local</c> does not rule it out.</summary>
    public static Task<bool> IsAvailableAsync() => Available.Value;

    /// <summary>Docker publishes ports on every interface unless told otherwise.</summary>
    public static void PublishOnLoopback(CreateContainerParameters parameters)
    {
        foreach (var binding in parameters.HostConfig!.PortBindings!.Values.SelectMany(bindings => bindings))
        {
            binding.HostIP = "127.0.0.1";
        }
    }

    public Task StartAsync() => container.StartAsync();

    public Task StopAsync() => container.StopAsync();

    public async Task CrashAsync() => (await ChildProcess.RunAsync("docker", ["kill", container.Id])).Expect(0);

    public Task SuspendAsync() => container.PauseAsync();

    public Task ResumeAsync() => container.UnpauseAsync();

    public async Task RunRabbitMqCtlAsync(string[] arguments) =>
        (await ChildProcess.RunAsync("docker", ["exec", container.Id, "rabbitmqctl", .. arguments])).Expect(0);

    public ValueTask DisposeAsync() => container.DisposeAsync();

    private static async Task<bool> AskEngineAsync()
    {
        try
        {
            return Environment.GetEnvironmentVariable("SOLVER_TEST_SERVERS") != "local"
                && (await ChildProcess.RunAsync("docker", ["version"])).ExitCode == 0;
        }
        catch (System.ComponentModel.Win32Exception)
        {
            return false; // Docker is not installed.
        }
    }
}
