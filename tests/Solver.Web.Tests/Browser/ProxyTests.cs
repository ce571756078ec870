using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Solver.TestKit;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

/// <summary>A server as an operator sets it up: under a base path, and with a street map.</summary>
public sealed class ProxyTests(Server server, Chromium chromium) : BrowserTest(server, chromium)
{
    private readonly string _origin = Ports.FreeUrl();
    private readonly string _tiles = Ports.FreeUrl();

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Every_address_keeps_the_base_path_and_tiles_come_with_their_credit()
    {
        using var data = new TempFolder();
        await using var process = await SolverExecutable.StartReadyAsync(
            _origin,
            [
                "serve", "--data", data.Path, "--threads", "1", "--base-path", "solver/",
                "--tiles", $"{_tiles}/{{z}}/{{x}}/{{-y}}.png?k={{apikey}}", "--tiles-key", "a&b",
                "--tiles-attribution", "© <b>Maps</b>",
            ],
            Server.Key);
        await OpenAsync($"{_origin}/solver/import", signedIn: false);
        var tile = new TaskCompletionSource<IRequest>();
        await Page.RouteAsync($"{_tiles}/**", route =>
        {
            tile.TrySetResult(route.Request);
            return route.AbortAsync();
        });
        await Field("API key").FillAsync(Server.Key);
        await Page.Keyboard.PressAsync("Enter");
        await Field("Choose a sheet").SetInputFilesAsync(TextFile("a.csv", "Name,Lat,Lon\nDepot,50,10\nA,50.01,10"));
        await Radio("2 min").CheckAsync();
        await Button("Solve").ClickAsync();
        await Link("Open the plan").ClickAsync();
        await Button("Link for the courier").ClickAsync();
        await Page.GotoAsync(await Field("Link").InputValueAsync());

        await Expect(Page.Locator(".attribution")).ToHaveTextAsync("© <b>Maps</b>");
        var asked = await tile.Task.WaitAsync(Wait.Patience, Stop);
        Assert.Equal($"{_origin}/", asked.Headers["referer"]);
        Assert.Matches(@"/\d+/\d+/\d+\.png\?k=a%26b$", asked.Url);
        await Page.GotoAsync($"{_origin}/solver/swagger");
        await Expect(Page.Locator(".servers")).ToContainTextAsync("/solver");
        await AssertPrefixedAsync("/solver");
        await AssertPrefixedAsync("");
    }

    protected override bool IsExpected(string url) =>
        url.StartsWith($"{_origin}/solver/", StringComparison.Ordinal) || url.Contains(_tiles);

    /// <summary>Checks the addresses in answers.</summary>
    /// <param name="forwarded">What the proxy leaves of the prefix.</param>
    private async Task AssertPrefixedAsync(string forwarded)
    {
        using var http = new HttpClient { DefaultRequestHeaders = { { "X-Api-Key", Server.Key } } };
        var root = _origin + forwarded;
        using var form = new MultipartFormDataContent { { new StringContent(Inputs.Sample), "files", "input_1.txt" } };
        using var accepted = await http.PostAsync($"{root}/api/jobs", form, Stop);

        Assert.StartsWith("/solver/api/jobs/", $"{accepted.Headers.Location}");
        Assert.Contains("<base href=\"/solver/\">", await http.GetStringAsync($"{root}/workers", Stop));
        var links = Regex.Matches(await http.GetStringAsync($"{root}/hangfire", Stop), "(?:href|src)=\"(/[^\"]*)");
        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.StartsWith("/solver/", link.Groups[1].Value));
    }
}
