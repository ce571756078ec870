using System.CommandLine;
using Solver.Api.Contracts;
using Solver.Cli.Shell;
using Solver.Core.Formats;

namespace Solver.Cli.Client;

/// <summary><c>solver workers</c>.</summary>
internal sealed class WorkersCommand : Command
{
    private readonly ServerOptions _server = new();
    private readonly Option<bool> _json = CommonOptions.Json();

    public WorkersCommand()
        : base("workers", "List the workers of a running service, and what each is running.")
    {
        this.With(_server.Url, _server.Key, _json).WithExamples(
            ("See the cluster", "solver workers --server http://127.0.0.1:5080"));
        SetAction(RunAsync);
    }

    private static void Print(Terminal terminal, WorkerView worker)
    {
        terminal.Result(
            $"{worker.Name}: version {worker.Version ?? "1.0"}, {Plural.Of(worker.Threads, "thread")}, "
            + $"{ByteSize.Format(worker.MemoryBytes)}, seen {worker.SecondsSinceSeen:0.0} s ago");
        if (worker.SetAsideReason is { } reason)
        {
            terminal.Result($"  set aside: {reason}");
        }

        foreach (var pass in worker.Passes)
        {
            terminal.Result($"  {pass.Name} of job {pass.JobId}, on {Plural.Of(pass.Threads, "thread")}");
        }
    }

    private async Task<int> RunAsync(ParseResult invocation, CancellationToken stop)
    {
        using var service = _server.CreateClient(invocation);
        var terminal = new Terminal(invocation);
        var workers = await service.WorkersAsync(stop);
        if (invocation.GetValue(_json))
        {
            terminal.Answer(workers);
            return ExitCode.Ok;
        }

        workers.ForEach(worker => Print(terminal, worker));
        var busy = workers.SelectMany(worker => worker.Passes).Sum(pass => pass.Threads);
        terminal.Result(
            $"{Plural.Of(workers.Count, "worker")}: {busy} of "
            + $"{Plural.Of(workers.Sum(worker => worker.Threads), "thread")} busy");
        return ExitCode.Ok;
    }
}
