using System.CommandLine;
using Solver.Cli.Shell;

namespace Solver.Cli.Client;

/// <summary><c>solver status</c>.</summary>
internal sealed class StatusCommand : Command
{
    private readonly JobArgument _job = new(ArgumentArity.ZeroOrOne);
    private readonly ServerOptions _server = new();
    private readonly Option<bool> _json = CommonOptions.Json();

    public StatusCommand()
        : base("status", "Show a job of a running service, or list the latest jobs.")
    {
        this.With(_job, _server.Url, _server.Key, _json).WithExamples(
            ("List the latest jobs", "solver status --server http://127.0.0.1:5080"),
            ("See each input of one job", "solver status 3f2b8c1e-5a47-4d09-9c36-7e1d0a6b4f52"));
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult invocation, CancellationToken stop)
    {
        using var service = _server.CreateClient(invocation);
        var terminal = new Terminal(invocation);
        var json = invocation.GetValue(_json);
        if (invocation.GetValue(_job) is { } id)
        {
            JobReport.Print(terminal, await service.GetAsync(id, stop), json);
        }
        else
        {
            JobReport.Print(terminal, await service.ListAsync(stop), json);
        }

        return ExitCode.Ok;
    }
}
