using System.CommandLine;
using Solver.Cli.Shell;

namespace Solver.Cli.Client;

/// <summary><c>solver status</c>.</summary>
internal sealed class StatusCommand : Command
{
    private readonly JobArgument _job = new(ArgumentArity.ZeroOrOne);
    private readonly JobFilterOptions _filter = new();
    private readonly ServerOptions _server = new();
    private readonly Option<bool> _json = CommonOptions.Json();

    public StatusCommand()
        : base("status", "Show a job of a running service, or list the latest jobs.")
    {
        this.With([_job, .. _filter.All, _server.Url, _server.Key, _json]).WithExamples(
            ("List the latest jobs", "solver status --server http://127.0.0.1:5080"),
            ("Find jobs", "solver status --label final --state finished --since 2027-01-01"),
            ("See each input of one job", "solver status 3f2b8c1e-5a47-4d09-9c36-7e1d0a6b4f52"));
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult invocation, CancellationToken stop)
    {
        using var service = _server.CreateClient(invocation);
        var terminal = new Terminal(invocation);
        var json = invocation.GetValue(_json);
        var query = _filter.ToQuery(invocation);
        if (invocation.GetValue(_job) is { } id)
        {
            if (query != "")
            {
                throw new UsageException("the filters and --page are for the list of jobs, so leave out the job's id");
            }

            JobReport.Print(terminal, await service.GetAsync(id, stop), json);
        }
        else
        {
            JobReport.Print(terminal, await service.ListAsync(query, stop), json);
        }

        return ExitCode.Ok;
    }
}
