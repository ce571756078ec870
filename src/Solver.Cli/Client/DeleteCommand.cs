using System.CommandLine;
using Solver.Cli.Shell;

namespace Solver.Cli.Client;

/// <summary><c>solver delete</c>.</summary>
internal sealed class DeleteCommand : Command
{
    private readonly JobArgument _job = new(ArgumentArity.ExactlyOne);
    private readonly ServerOptions _server = new();

    public DeleteCommand()
        : base("delete", "Stop a job of a running service, and delete it with its tours for good.")
    {
        this.With(_job, _server.Url, _server.Key).WithExamples(
            ("Delete a job", "solver delete 3f2b8c1e-5a47-4d09-9c36-7e1d0a6b4f52"));
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult invocation, CancellationToken stop)
    {
        using var service = _server.CreateClient(invocation);

        // The answer to a deletion is empty, so only this shows that the address is a Solver's.
        var job = await service.GetAsync(invocation.GetRequiredValue(_job)!.Value, stop);
        await service.DeleteAsync(job.Id, stop);
        new Terminal(invocation).Result($"Job {job.Id}: deleted");
        return ExitCode.Ok;
    }
}
