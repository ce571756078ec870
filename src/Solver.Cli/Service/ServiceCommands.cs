using System.CommandLine;
using Solver.Cli.Shell;

namespace Solver.Cli.Service;

/// <summary>
/// <c>serve</c> and <c>worker</c>. Only their actions touch the service's types, so that no other command pays for
/// loading its assemblies.
/// </summary>
internal static class ServiceCommands
{
    public static IEnumerable<Command> All() => [Serve(), Worker()];

    private static Command Serve()
    {
        var flags = new ServiceFlags(defaultUrl: "http://127.0.0.1:5080");
        var noWorker =
            new Option<bool>("--no-worker") { Description = "Leave the solving to `solver worker` processes." };
        var command = new Command(
            "serve",
            "Run the API, the web app, the scheduler and a worker. Without --postgres and --rabbitmq it needs nothing "
            + $"else. {ServiceFlags.EnvironmentHint}");
        flags.AddTo(command, isApi: true);
        command.Add(noWorker);
        command.SetAction((parsed, stop) => ServiceHost.RunAsync(
            flags, parsed, parsed.GetValue(noWorker) ? ServiceRole.Api : ServiceRole.ApiAndWorker, stop));
        return command.WithExamples(
            ("Everything in one process, on this machine only", "solver serve"),
            ("The API of a cluster",
                "solver serve --no-worker --postgres postgres://solver@db/solver --rabbitmq amqp://solver@mq/"));
    }

    private static Command Worker()
    {
        var flags = new ServiceFlags(defaultUrl: "http://127.0.0.1:0");
        var command = new Command(
            "worker", $"Run passes for a service, and serve health and metrics. {ServiceFlags.EnvironmentHint}");
        flags.AddTo(command, isApi: false);
        command.SetAction((parsed, stop) => ServiceHost.RunAsync(flags, parsed, ServiceRole.Worker, stop));
        return command.WithExamples(
            ("Join a cluster", "solver worker --postgres postgres://solver@db/solver --rabbitmq amqp://solver@mq/"),
            ("With the connections in SOLVER_POSTGRES and SOLVER_RABBITMQ", "solver worker --threads 8 --memory 8GB"));
    }
}
