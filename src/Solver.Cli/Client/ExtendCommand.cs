using System.CommandLine;
using Solver.Cli.Shell;

namespace Solver.Cli.Client;

/// <summary><c>solver extend</c>.</summary>
internal sealed class ExtendCommand : Command
{
    private readonly JobArgument _job = new(ArgumentArity.ExactlyOne);
    private readonly Option<TimeSpan?> _time =
        CommonOptions.Time("How much longer, such as 90s or 10m. For a job that has ended, it counts from now.");

    private readonly ServerOptions _server = new();
    private readonly Option<bool> _json = CommonOptions.Json();

    public ExtendCommand()
        : base("extend", "Give a job of a running service more time, even after it has ended.")
    {
        _time.Required = true;
        this.With(_job, _time, _server.Url, _server.Key, _json).WithExamples(
            ("Search for ten more minutes", "solver extend 3f2b8c1e-5a47-4d09-9c36-7e1d0a6b4f52 --time 10m"));
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult invocation, CancellationToken stop)
    {
        using var service = _server.CreateClient(invocation);
        var id = invocation.GetRequiredValue(_job)!.Value;
        var job = await service.ExtendAsync(id, invocation.GetRequiredValue(_time)!.Value, stop);
        JobReport.Print(new Terminal(invocation), job, invocation.GetValue(_json));
        return ExitCode.Ok;
    }
}
