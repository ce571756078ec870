namespace Solver.TestKit.Hosting;

/// <summary>One way to run a server, which keeps its port and data from a stop to the next start.</summary>
internal interface IServerHost : IAsyncDisposable
{
    /// <summary>Returns once the server takes clients.</summary>
    Task StartAsync();

    Task StopAsync();

    /// <summary>Ends it with SIGKILL.</summary>
    Task CrashAsync();

    Task SuspendAsync();

    Task ResumeAsync();

    /// <summary>Runs <c>rabbitmqctl</c> beside the server, and demands that it succeeds.</summary>
    Task RunRabbitMqCtlAsync(string[] arguments);
}
