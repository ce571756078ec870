using System.Collections.Concurrent;
using System.Text;
using Microsoft.Playwright;

namespace Solver.Web.Tests.Support;

/// <summary>A test with its own page. It fails if that throws, breaks its policy or asks another host.</summary>
[Collection(nameof(BrowserTest))]
public abstract class BrowserTest(Server server, Chromium chromium) : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _faults = new();
    private readonly List<IBrowserContext> _contexts = [];

    protected Server Server => server;

    protected IPage Page { get; private set; } = null!;

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        foreach (var context in _contexts)
        {
            await context.DisposeAsync();
        }

        Assert.Empty(_faults);
    }

    protected static FilePayload TextFile(string name, string text) =>
        new() { Name = name, MimeType = "text/plain", Buffer = Encoding.UTF8.GetBytes(text) };

    protected async Task OpenAsync(string path, bool signedIn = true, bool phone = false) =>
        Page = await NewPageAsync(path, signedIn, phone);

    /// <summary>A page in a browser of its own, as on another device.</summary>
    protected async Task<IPage> NewPageAsync(string path, bool signedIn = true, bool phone = false)
    {
        var context = await chromium.NewContextAsync(new()
        {
            BaseURL = server.Url,
            Locale = "en-GB",
            TimezoneId = "UTC",
            ReducedMotion = ReducedMotion.Reduce,
            ViewportSize = phone ? new() { Width = 375, Height = 740 } : new() { Width = 1280, Height = 800 },
            IsMobile = phone,
            HasTouch = phone,
        });
        _contexts.Add(context);
        if (signedIn)
        {
            var signIn = new APIRequestContextOptions { DataObject = new { key = Server.Key } };
            await Expect(await context.APIRequest.PostAsync("/api/session", signIn)).ToBeOKAsync();
        }

        return await NewTabAsync(context, path);
    }

    /// <summary>Another page in a browser that is open. They share its cookies and its connections.</summary>
    protected async Task<IPage> NewTabAsync(IBrowserContext context, string path)
    {
        var page = await context.NewPageAsync();
        page.PageError += (_, error) => _faults.Enqueue(error);
        page.Dialog += (_, dialog) => Note(dialog.Type != DialogType.BeforeUnload, $"A script ran: {dialog.Message}");
        page.Console += (_, message) => Note(message.Text.Contains("Content Security Policy"), message.Text);
        page.Request += (_, request) => Note(!IsExpected(request.Url), request.Url);
        await page.GotoAsync(path);
        return page;
    }

    /// <summary>Whether a page may ask for an address.</summary>
    protected virtual bool IsExpected(string url) => url.Contains(server.Url);

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    protected ILocator Radio(string name) => Page.GetByRole(AriaRole.Radio, new() { Name = name, Exact = true });

    protected ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    /// <summary>The map, once every tile in view has arrived.</summary>
    protected async Task<ILocator> LoadedMapAsync()
    {
        var map = Page.GetByRole(AriaRole.Application);
        await Expect(map).ToHaveAttributeAsync("aria-busy", "false");
        return map;
    }

    protected async Task<(string Name, byte[] Bytes)> DownloadAsync(ILocator control)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => control.ClickAsync());
        return (download.SuggestedFilename, await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    private void Note(bool isFault, string what)
    {
        if (isFault)
        {
            _faults.Enqueue(what);
        }
    }
}
