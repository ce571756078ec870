using System.CommandLine;
using Solver.Cli.Shell;

namespace Solver.Cli.Client;

/// <summary><c>solver cancel</c>.</summary>
internal sealed class CancelCommand : Command
{
    private readonly JobArgument _job = new(ArgumentArity.ExactlyOne);
    private readonly ServerOptions _server = new();
    private readonly Option<bool> _json = CommonOptions.Json();

    public CancelCommand()
        : base("cancel", "Stop a job of a running service. It keeps its tours.")
    {
        this.With(_job, _server.Url, _server.Key, _json).WithExamples(
            ("Stop a job", "solver cancel 3f2b8c1e-5a47-4d09-9c36-7e1d0a6b4f52 --server http://127.0.0.1:5080"));
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult invocation, CancellationToken stop)
    {
        using var service = _server.CreateClient(invocation);
        var job = await service.CancelAsync(invocation.GetRequiredValue(_job)!.Value, stop);
        JobReport.Print(new Terminal(invocation), job, invocation.GetValue(_json));
        return ExitCode.Ok;
    }
}
