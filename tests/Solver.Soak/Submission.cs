using System.Diagnostics;

namespace Solver.Soak;

/// <summary>A user's <c>solver submit</c>, which is run again with the same key if it is killed.</summary>
internal sealed class Submission(string key, InputSet inputs, Link server, Report report) : IAsyncDisposable
{
    private readonly TempFolder _outputs = new();
    private readonly Stopwatch _clock = new();
    private ChildProcess? _process;

    public string Key => key;

    public InputSet Inputs => inputs;

    public string OutputFolder => _outputs.Path;

    /// <summary>For everything, from its first start.</summary>
    public TimeSpan Time { get; set; }

    public TimeSpan TimeLeft => Time - _clock.Elapsed;

    /// <summary>It got SIGTERM, which is the user's way to cancel the job.</summary>
    public bool WasCancelled { get; private set; }

    public ChildProcess Process => _process ?? throw new InvalidOperationException($"{key} is not running.");

    public void Start()
    {
        _clock.Start();
        _process = SolverExecutable.Start(
            "submit", inputs.Folder, "--out", OutputFolder, "--server", server.Url, "--idempotency-key", key,
            "--time", $"{(int)TimeLeft.TotalSeconds}s");
    }

    public async Task CancelAsync()
    {
        WasCancelled = true;
        await Process.TerminateAsync();
    }

    public async Task KillAsync()
    {
        await using var process = Process;
        await process.KillAsync();
        report.KeepLog(key, process);
        _process = null;
    }

    public async ValueTask DisposeAsync()
    {
        if (_process is not null)
        {
            await KillAsync();
        }

        _outputs.Dispose();
    }
}
