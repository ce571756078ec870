using System.CommandLine;
using Solver.Cli.Files;
using Solver.Cli.Progress;
using Solver.Cli.Shell;
using Solver.Cli.Solving;

namespace Solver.Cli.Client;

/// <summary><c>solver submit</c>.</summary>
internal sealed class SubmitCommand : Command
{
    private readonly Argument<string[]> _paths = CommonOptions.Paths();
    private readonly ServerOptions _server = new();
    private readonly Option<string> _out = CommonOptions.Out();
    private readonly Option<TimeSpan?> _time = CommonOptions.Time();
    private readonly StoppingOptions _stopping = new();
    private readonly Option<bool> _json = CommonOptions.Json();
    private readonly Option<string> _name =
        CommonOptions.Text("--name", "TEXT", "What lists and dashboards call the job.");

    private readonly Option<string[]> _labels = new("--label")
    {
        Description = "A word to find the job by. Repeat it for several.",
        HelpName = "WORD",
    };

    private readonly Option<string> _idempotencyKey = new("--idempotency-key")
    {
        Description = "Any text. A second command with the same one rejoins the job. [default: a random text]",
        HelpName = "TEXT",
    };

    public SubmitCommand()
        : base("submit", "Solve inputs as one job of a running service, and keep a folder up to date with its tours.")
    {
        this.With(_paths, _server.Url, _out, _time, _stopping.Gap, _stopping.Patience, _name, _labels);
        this.With(_server.Key, _idempotencyKey, _json).WithExamples(
            ("Solve a contest folder", "solver submit input --server http://127.0.0.1:5080 --out myteam --time 30m"),
            ("Make a command that is safe to repeat", "solver submit input.zip --out myteam --idempotency-key final"));
        SetAction(RunAsync);
    }

    /// <summary>
    /// Whether a job may have this key already. A server that cannot be reached at all is more likely a wrong address
    /// than a restart, and ends the command; one that is there but in trouble is waited for.
    /// </summary>
    private static async Task<bool> MayExistAsync(ServiceClient service, string key, CancellationToken stop)
    {
        try
        {
            return await service.FindAsync(key, stop) is not null;
        }
        catch (ServiceException error) when (error is { IsTransient: true, NeverConnected: false })
        {
            return true;
        }
    }

    private async Task<int> RunAsync(ParseResult invocation, CancellationToken stop)
    {
        var deadline = new Deadline(invocation.GetValue(_time) ?? CommonOptions.DefaultTime, ProcessClock.Age());
        var key = invocation.GetValue(_idempotencyKey)?.Trim() ?? Guid.NewGuid().ToString("N");
        if (key.Length == 0 || !ServerOptions.FitsHeader(key))
        {
            throw new UsageException("--idempotency-key must be printable ASCII, and not empty");
        }

        var terminal = new Terminal(invocation);
        using var service = _server.CreateClient(invocation);
        var files = InputFinder.FindWithOutputs(invocation.GetRequiredValue(_paths), terminal);
        var folder = new OutputFolder(invocation.GetRequiredValue(_out), files);
        var downloader = new TourDownloader(service, folder, rejoined: await MayExistAsync(service, key, stop));
        var (results, job) = await ProgressDisplay.RunAsync(terminal, async progress =>
        {
            var inputs = files.Select(file => new SubmittedInput(file)).ToList();
            var terms = new JobTerms(key, _stopping.Read(invocation))
            {
                Name = invocation.GetValue(_name),
                Labels = invocation.GetValue(_labels) ?? [],
            };
            var run = new SubmitRun(service, inputs, terms, folder, downloader, deadline, progress);
            return (await run.RunAsync(stop), run.Job);
        });
        if (invocation.GetValue(_json))
        {
            var report = RunReport.ToJson(results, deadline.Elapsed);
            report.Insert(0, "id", job?.Id);
            terminal.Json(report);
        }
        else
        {
            RunReport.Print(terminal, results);
        }

        return RunReport.ExitCodeOf(results);
    }
}
