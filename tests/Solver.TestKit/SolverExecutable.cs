namespace Solver.TestKit;

/// <summary>Runs the <c>solver</c> that was built with the tests, as a separate process.</summary>
public static class SolverExecutable
{
    private static readonly string? Precompiled = Environment.GetEnvironmentVariable("SOLVER_TEST_EXECUTABLE");

    /// <summary>
    /// The executable's full path. <c>make</c> names the one that is compiled ahead of time, which starts in a fraction
    /// of the time; otherwise it is the one in the same build configuration as the tests.
    /// </summary>
    public static string Path { get; } = Precompiled
        ?? Repository.PathOf($"artifacts/bin/Solver.Cli/{new DirectoryInfo(AppContext.BaseDirectory).Name}/solver");

    /// <summary>The environment that limits a process's managed heap; null lifts the limit.</summary>
    public static Dictionary<string, string?> HeapLimit(long? bytes) => new()
    {
        ["DOTNET_GCHeapHardLimit"] = bytes is null ? null : $"0x{bytes:x}",
        // Under some limits below 58 MiB, .NET 10's non-concurrent collector crashes where it should throw.
        ["DOTNET_gcConcurrent"] = bytes is null ? null : "1",
    };

    /// <summary>Starts a command.</summary>
    public static ChildProcess Start(params IEnumerable<string> arguments) => ChildProcess.Start(Path, arguments);

    /// <summary>Runs a command to its end.</summary>
    public static Task<Outcome> RunAsync(params IEnumerable<string> arguments) =>
        ChildProcess.RunAsync(Path, arguments);

    /// <summary>Starts <c>serve</c> or <c>worker</c> with <c>--urls</c> added, and waits until it is ready.</summary>
    /// <param name="url">Where it listens; see <see cref="Ports.FreeUrl"/>.</param>
    /// <param name="arguments">The command and its other options.</param>
    /// <param name="apiKey">The key that it is to demand, if any.</param>
    /// <param name="heapBytes">The most that its managed heap may hold, if there is to be a limit.</param>
    /// <param name="quickStart">
    /// Leaves unoptimised what was not compiled ahead of time, which saves a quarter of a short life's processor time.
    /// It is not for a process that searches, since the search's inner loops are among that code.
    /// </param>
    public static async Task<ChildProcess> StartReadyAsync(
        string url,
        IEnumerable<string> arguments,
        string? apiKey = null,
        long? heapBytes = null,
        bool quickStart = false)
    {
        var environment = HeapLimit(heapBytes);
        environment["SOLVER_API_KEY"] = apiKey;
        environment["DOTNET_JITMinOpts"] = quickStart && Precompiled is not null ? "1" : null;
        var server = ChildProcess.Start(Path, [.. arguments, "--urls", url], environment);
        try
        {
            await server.WaitForHttpAsync($"{url}/health/ready", apiKey);
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }
}
