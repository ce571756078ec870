using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Solver.Core.Cities;
using Solver.Core.Formats;
using Solver.TestKit;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

public sealed class JobTests(Server server, Chromium chromium) : BrowserTest(server, chromium)
{
    private ILocator JobState => Page.Locator(".job-head .badge");

    [Fact]
    public async Task The_page_of_the_workers_shows_the_built_in_one_and_fits_a_phone()
    {
        await OpenAsync("/workers", phone: true);

        await Expect(Link("Workers")).ToHaveAttributeAsync("aria-current", "page");
        await Expect(Page.Locator(".workers li")).ToContainTextAsync(
            new Regex(@"Version \d.* · 1 thread · .* seen \d s ago"));
        Assert.Equal(375, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    [Fact]
    public async Task The_example_improves_live_shows_on_the_map_and_downloads_legal_tours()
    {
        await OpenAsync("/");
        await Button("Try an example").ClickAsync();
        var improving = InputSeenImprovingAsync();

        // With this, the job is still running when it is cancelled, however busy the machine is.
        await Button("More time").ClickAsync();
        await Radio("30 min").CheckAsync();
        await Button("Add").ClickAsync();
        var improved = await improving;
        await Expect(Page.Locator(".figures")).ToContainTextAsync("With a tour6 / 6");
        // One thread has six inputs, so most of them are between two passes.
        await Expect(Page.Locator(".inputs .badge", new() { HasText = "Improving" }).First).ToBeVisibleAsync();
        await Expect(Page.Locator(".inputs")).Not.ToContainTextAsync("Queued");
        await Button("Cancel").ClickAsync();
        await Expect(JobState).ToHaveTextAsync("Cancelled");

        await Link($"Map of {improved}").ClickAsync();
        await LoadedMapAsync();
        await Radio("Compare").CheckAsync();
        await Page.GetByLabel("Lay an earlier tour").SelectOptionAsync(new SelectOptionValue { Index = 1 });
        await Expect(Page.GetByRole(AriaRole.Status)).ToHaveTextAsync(new Regex(@"The other tour is [\d,]+ s slower"));
        await Link("Back to the job").ClickAsync();

        using var outputs = new ZipArchive(new MemoryStream((await DownloadAsync(Link("Download tours"))).Bytes));
        var stop = TestContext.Current.CancellationToken;
        using var inputs = new ZipArchive(await Server.Owner.GetStreamAsync("/api/examples.zip", stop));
        Assert.Equal(6, inputs.Entries.Count);
        Assert.All(inputs.Entries, input =>
        {
            var output = outputs.GetEntry(OutputNames.For(input.Name))!;
            var city = CityReader.Read(input.Open(), input.Name, cancellation: stop);
            Assert.Null(Replay.FindFault(city, TourReader.Read(output.Open(), output.Name, cancellation: stop)));
        });

        await Button("More time").ClickAsync();
        await Button("Add").ClickAsync();
        await Expect(JobState).ToHaveTextAsync("Solving");
        await Button("Cancel").ClickAsync();
        await Button("Delete").ClickAsync();
        var job = Page.Url;
        await Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Delete" }).ClickAsync();
        await Expect(Button("Try an example")).ToBeVisibleAsync();
        await Page.GotoAsync(job);
        await Expect(Page.GetByText("the job or day was deleted")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task An_illegal_file_shows_its_line_and_a_name_like_HTML_stays_text()
    {
        const string Name = "<img src=x onerror=alert(1)>.txt";
        await OpenAsync("/");
        await Field("Choose files").SetInputFilesAsync(
        [
            TextFile("input_1.txt", Inputs.Sample),
            TextFile(Name, Inputs.Sample.Replace("1 2 8 8 5", "1 2 8 1003 5")),
        ]);
        await Button("Solve").ClickAsync();

        await Expect(Page.Locator("tr", new() { HasText = "Failed" })).ToContainTextAsync($"{Name}:7:");
        await Expect(Page.Locator(".fault")).ToContainTextAsync("1003");
        await Expect(Page.Locator("tr", new() { HasText = "input_1.txt" }))
            .ToContainTextAsync(new Regex("Proven.*387 s"));
        await Expect(Page.Locator("main img")).ToHaveCountAsync(0);

        await Button("中文").ClickAsync();
        await Expect(Page.Locator(".fault")).ToContainTextAsync($"{Name}:7：红灯时间 R 为 1003，但必须在 1 到 1000 之间");
    }

    [Fact]
    public async Task A_round_shows_its_unassigned_jobs_and_offers_its_solution()
    {
        const string Round = """
            {"vehicles": [{"id": 1, "start_index": 0}], "matrices": {"car": {"durations": [[0, 60], [60, 0]]}},
             "jobs": [{"id": 1, "location_index": 1}, {"id": 2, "location_index": 1, "time_windows": [[0, 9]]}]}
            """;
        await OpenAsync("/");
        await Field("Choose files").SetInputFilesAsync([TextFile("monday.json", Round)]);
        await Button("Solve").ClickAsync();

        await Expect(Page.Locator("tr", new() { HasText = "monday.json" }))
            .ToContainTextAsync(new Regex("2 stops · 1 period · 1 unassigned.*Proven.*60 s"));
        await Link("Open the plan").ClickAsync();
        await Expect(Page.Locator(".attention.unserved")).ToContainTextAsync("closed before it can be reached");
        await Expect(Page.Locator(".round-timeline li b")).ToHaveTextAsync(["#1", "Back at the depot", "#2"]);
        await Expect(Page.GetByRole(AriaRole.Application)).ToHaveCountAsync(0);
        var solution = (await DownloadAsync(Link("Download the solution"))).Bytes;
        var stop = TestContext.Current.CancellationToken;
        Assert.Equal(new(1, 60), RoundSolutionReader.Read(new MemoryStream(solution), "solution", null, stop).Score);
    }

    [Fact]
    public async Task Dropped_files_are_submitted_and_a_readme_among_them_is_noticed()
    {
        await OpenAsync("/");
        var drop = await Page.EvaluateHandleAsync(
            """
            input => {
              const drop = new DataTransfer();
              drop.items.add(new File([input], "城市.txt"));
              drop.items.add(new File(["Our ten inputs."], "README.md"));
              return drop;
            }
            """,
            Inputs.Sample);
        await Page.Locator(".drop").DispatchEventAsync("drop", new { dataTransfer = drop });
        await Button("Solve").ClickAsync();

        await Expect(Page.Locator("tr", new() { HasText = "城市.txt" })).ToContainTextAsync("387 s");
        await Expect(Page.Locator(".note")).ToContainTextAsync("README.md");
    }

    [Fact]
    public async Task A_real_folder_is_dropped_with_all_below_it_and_a_bar_shows_its_upload()
    {
        using var folder = new TempFolder();
        // More than a browser lists at once.
        for (var file = 0; file < 105; file++)
        {
            folder.Write($"set/{(file == 0 ? "deeper/" : "")}input_{file}.txt", Inputs.Sample + new string(' ', 2000));
        }

        folder.Write("set/.git/HEAD", "no input");
        await OpenAsync("/");
        await Page.Locator(".drop").ScrollIntoViewIfNeededAsync();
        var box = (await Page.Locator(".drop").BoundingBoxAsync())!;
        var browser = await Page.Context.NewCDPSessionAsync(Page);
        string[] files = [folder.PathOf("set")];
        var data = new { items = Array.Empty<object>(), files, dragOperationsMask = 1 };
        foreach (var type in new[] { "dragEnter", "dragOver", "drop" })
        {
            await browser.SendAsync(
                "Input.dispatchDragEvent",
                new() { ["type"] = type, ["x"] = box.X + 30, ["y"] = box.Y + 30, ["data"] = data });
        }

        await Expect(Page.Locator(".drop b")).ToContainTextAsync("105 files");
        await browser.SendAsync("Network.enable");
        await browser.SendAsync(
            "Network.emulateNetworkConditions",
            new() { ["offline"] = false, ["latency"] = 0, ["downloadThroughput"] = -1, ["uploadThroughput"] = 60_000 });
        // Every value that the bar takes is noted, so that none can pass unseen.
        await Page.EvaluateAsync(
            """
            () => {
              window.shares = [];
              new MutationObserver(() => shares.push(document.querySelector(".field progress")?.value))
                .observe(document.body, { subtree: true, attributes: true });
            }
            """);
        await Button("Solve").ClickAsync();

        await Expect(Page.Locator(".inputs tbody tr")).ToHaveCountAsync(105);
        Assert.Contains(await Page.EvaluateAsync<double?[]>("shares"), share => share is > 0 and < 1);
        using var deleted = await Server.Owner.DeleteAsync(
            $"/api{new Uri(Page.Url).AbsolutePath}", TestContext.Current.CancellationToken);
        deleted.EnsureSuccessStatusCode();
    }

    [Fact]
    public async Task The_key_is_asked_for_and_language_and_theme_outlast_a_reload()
    {
        await OpenAsync("/plan", signedIn: false);
        await Field("API key").FillAsync("not the key");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("not this server's key");
        await Field("API key").FillAsync(Server.Key);
        await Page.Keyboard.PressAsync("Enter");
        await LoadedMapAsync();

        await Button("Dark theme").ClickAsync();
        await Button("中文").ClickAsync();
        await Page.ReloadAsync();
        await Expect(Page.Locator("h1")).ToHaveTextAsync("网格规划");
        await Expect(Page.Locator("html")).ToHaveCSSAsync("color-scheme", "dark");

        await Button("退出登录").ClickAsync();
        await Expect(Field("API 密钥")).ToBeVisibleAsync();
        Assert.Equal(401, (await Page.APIRequest.GetAsync("/api/jobs")).Status);
    }

    /// <summary>Watches the table, without reloading it, until a best time falls.</summary>
    private async Task<string> InputSeenImprovingAsync()
    {
        var firstSeen = new Dictionary<string, long>();
        async Task<string?> LookAsync()
        {
            var rows = await Page.Locator(".inputs tbody tr").EvaluateAllAsync<string[][]>(
                @"rows => rows.map(row => [row.querySelector('.name').textContent,
                    row.querySelector('.fresh')?.textContent.replace(/\D/g, '') ?? ''])");
            return rows
                .Where(row => row[1].Length > 0)
                .Select(row => (Name: row[0], Time: long.Parse(row[1], CultureInfo.InvariantCulture)))
                .FirstOrDefault(row => !firstSeen.TryAdd(row.Name, row.Time) && row.Time < firstSeen[row.Name])
                .Name;
        }

        return (await Wait.ForAsync(LookAsync, name => name is not null))!;
    }
}
