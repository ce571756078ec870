using Microsoft.Playwright;
using Solver.TestKit;

namespace Solver.Web.Tests.Support;

/// <summary>The machine's own Chromium, started when the first test needs it. Nothing is downloaded.</summary>
public sealed class Chromium : IAsyncDisposable
{
    /// <summary>
    /// A name for loopback that the browser takes for another machine's. Its pages are no secure context.
    /// </summary>
    public const string NetworkHost = "solver.test";

    /// <summary>The shell comes first. It has the same engine without the windows, and takes half the time.</summary>
    private static readonly string[] Names =
        ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

    private static readonly string[] Offline =
    [
        "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic",
        "--no-proxy-server", $"--host-resolver-rules=MAP {NetworkHost} 127.0.0.1",
        $"--ignore-certificate-errors-spki-list={TlsProxy.KeyHash}",
    ];

    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> _started = new(StartAsync);

    public async Task<IBrowserContext> NewContextAsync(BrowserNewContextOptions options)
    {
        var context = await (await _started.Value).Browser.NewContextAsync(options);
        context.SetDefaultTimeout((float)Wait.Patience.TotalMilliseconds / 3);
        return context;
    }

    public async ValueTask DisposeAsync()
    {
        if (_started is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var (driver, browser) = await _started.Value;
            await browser.DisposeAsync();
            driver.Dispose();
        }
    }

    private static async Task<(IPlaywright, IBrowser)> StartAsync()
    {
        SetDefaultExpectTimeout((float)Wait.Patience.TotalMilliseconds / 3);
        var driver = await Playwright.CreateAsync();
        return (driver, await driver.Chromium.LaunchAsync(new() { ExecutablePath = Find(), Args = Offline }));
    }

    private static string Find() =>
        Environment.GetEnvironmentVariable("SOLVER_CHROMIUM")
        ?? Names.SelectMany(name => FoldersOnPath().Select(folder => Path.Join(folder, name)))
            .FirstOrDefault(File.Exists)
        ?? throw new InvalidOperationException(
            "The browser tests need Chromium: run scripts/require chromium, or set SOLVER_CHROMIUM to its path.");

    private static string[] FoldersOnPath() =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
}
