using System.Collections.Concurrent;
using System.Diagnostics;

namespace Solver.TestKit;

/// <summary>A running program whose output is captured. Disposal kills it if it still runs.</summary>
public sealed class ChildProcess : IAsyncDisposable
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false });

    private readonly Process _process;
    private readonly ConcurrentQueue<string?> _output = [];
    private readonly ConcurrentQueue<string?> _errors = [];

    private ChildProcess(ProcessStartInfo start)
    {
        _process = new Process { StartInfo = start };
        _process.OutputDataReceived += (_, line) => _output.Enqueue(line.Data);
        _process.ErrorDataReceived += (_, line) => _errors.Enqueue(line.Data);
        Signals.StopIgnoringInterrupts();
        _process.Start();
        _process.StandardInput.Close();
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    /// <summary>The process id.</summary>
    public int Id => _process.Id;

    /// <summary>Whether the program has ended.</summary>
    public bool HasExited => _process.HasExited;

    /// <summary>Its standard output so far.</summary>
    public string Output => string.Join('\n', _output);

    /// <summary>Its standard error so far.</summary>
    public string Errors => string.Join('\n', _errors);

    /// <summary>Starts a program. A null value in <paramref name="environment"/> removes the variable.</summary>
    public static ChildProcess Start(
        string program,
        IEnumerable<string> arguments,
        IReadOnlyDictionary<string, string?>? environment = null,
        string? workingDirectory = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = workingDirectory,
        };
        foreach (var (name, value) in environment ?? new Dictionary<string, string?>())
        {
            start.Environment[name] = value;
        }

        return new ChildProcess(start);
    }

    /// <summary>Runs a program to its end.</summary>
    public static async Task<Outcome> RunAsync(
        string program, IEnumerable<string> arguments, IReadOnlyDictionary<string, string?>? environment = null)
    {
        await using var child = Start(program, arguments, environment);
        return await child.WaitForExitAsync();
    }

    /// <summary>Waits for a condition, and fails with the output if the program ends first or is too slow.</summary>
    public async Task WaitUntilAsync(Func<Task<bool>> condition)
    {
        try
        {
            await Wait.UntilAsync(async () =>
            {
                var ended = HasExited;
                var holds = await condition();
                return holds || !ended ? holds : throw new InvalidOperationException($"Ended too early: {this}");
            });
        }
        catch (TimeoutException error)
        {
            throw new TimeoutException($"Gave up waiting for {this}", error);
        }
    }

    /// <summary>Waits until the program has printed <paramref name="text"/> on either stream.</summary>
    public Task WaitForTextAsync(string text) =>
        WaitUntilAsync(() => Task.FromResult((Output + Errors).Contains(text, StringComparison.Ordinal)));

    /// <summary>Waits until a GET of <paramref name="url"/> succeeds, with the API key if one is given.</summary>
    public Task WaitForHttpAsync(string url, string? apiKey = null) => WaitUntilAsync(async () =>
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, url);
        request.Headers.Authorization = apiKey is null ? null : new("Bearer", apiKey);
        try
        {
            using var response = await Http.SendAsync(request);
            return response.IsSuccessStatusCode;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    });

    /// <summary>Waits until the program ends by itself.</summary>
    public async Task<Outcome> WaitForExitAsync()
    {
        try
        {
            await _process.WaitForExitAsync().WaitAsync(Wait.Patience);
        }
        catch (TimeoutException error)
        {
            throw new TimeoutException($"Did not end: {this}", error);
        }

        return new Outcome(_process.ExitCode, Output, Errors);
    }

    /// <summary>Sends SIGKILL, to the program's children too, and waits for the end.</summary>
    public Task<Outcome> KillAsync()
    {
        _process.Kill(entireProcessTree: true);
        return WaitForExitAsync();
    }

    /// <summary>Sends SIGTERM and waits for the end.</summary>
    public Task<Outcome> TerminateAsync() => SignalAsync(Signals.Terminate);

    /// <summary>Sends SIGINT, as Ctrl-C does, and waits for the end.</summary>
    public Task<Outcome> InterruptAsync() => SignalAsync(Signals.Interrupt);

    /// <summary>Sends SIGSTOP.</summary>
    public void Suspend() => Signal(Signals.Suspend);

    /// <summary>Sends SIGCONT.</summary>
    public void Resume() => Signal(Signals.Resume);

    /// <inheritdoc />
    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        _process.Dispose();
    }

    /// <summary>The program and all that it has printed.</summary>
    public override string ToString() => $"{_process.StartInfo.FileName}\n{Output}\n{Errors}";

    private Task<Outcome> SignalAsync(int signal)
    {
        Signal(signal);
        return WaitForExitAsync();
    }

    private void Signal(int signal)
    {
        if (!HasExited)
        {
            Signals.Send(Id, signal);
        }
    }
}
