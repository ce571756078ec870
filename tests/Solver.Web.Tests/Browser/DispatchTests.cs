using System.IO.Compression;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using Microsoft.Playwright;
using Solver.Api.Dispatch;
using Solver.Api.Rounds;
using Solver.Dispatch.Log;
using Solver.TestKit;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

/// <summary>From a dispatcher's sheet to the couriers' phones, and back.</summary>
public sealed class DispatchTests(Server server, Chromium chromium) : PhoneTest(server, chromium)
{
    [Fact]
    public async Task A_sheet_becomes_two_phone_views_and_the_dispatcher_sees_a_late_couriers_new_plan()
    {
        await OpenAsync("/");
        await Field("Choose files").SetInputFilesAsync(Repository.PathOf("docs/examples/stops.csv"));
        await Expect(Field("Column E")).ToHaveValueAsync("service");
        await Field("Traffic").FillAsync("1.6 from 7:00, 1.1 from 9:30");
        await Radio("2 min").CheckAsync();
        await Button("Solve").ClickAsync();
        await Expect(Page.Locator(".job-head .badge")).ToHaveTextAsync("Finished");
        var dispatcher = Page;
        var job = Page.Url;

        await OpenPhoneAsync(await LinkOfAsync(dispatcher, $"{job}/inputs/2"), "08:00");
        await Expect(Page.Locator("header.titled")).ToContainTextAsync("West van0 of 20 delivered");
        await OpenPhoneAsync(await LinkOfAsync(dispatcher, $"{job}/inputs/1"), "08:20");
        await Expect(Page.Locator("header.titled")).ToContainTextAsync("East van0 of 20 delivered");
        await Expect(Page.GetByText("All times are estimates")).ToBeVisibleAsync();
        await Expect(dispatcher.GetByText("All times are estimates")).ToBeVisibleAsync();
        await Expect(dispatcher.Locator(".attention.unserved")).ToHaveCountAsync(0);
        await Expect(Link("Call")).ToHaveAttributeAsync("href", new Regex(@"^tel:01632960\d{3}$"));
        await Expect(Link("Navigate")).ToHaveAttributeAsync("href", new Regex(@"^geo:[45]\d\.\d+,10\.\d+\?q="));

        await Button("Delivered").TapAsync();
        await Expect(dispatcher.Locator(".progress-line")).ToContainTextAsync("1 of 20 delivered");
        await Expect(Page.Locator(".plan-state")).ToContainTextAsync("Back at");

        await Wait.UntilAsync(() => Page.EvaluateAsync<bool>(
            "async () => !!navigator.serviceWorker.controller && !!await caches.match(location.href)"));
        await Page.Context.SetOfflineAsync(true);
        await Button("Could not deliver").TapAsync();
        await Page.ReloadAsync();
        await Expect(Page.GetByText("No connection. Your ticks are kept")).ToBeVisibleAsync();
        await Expect(NextStop).ToContainTextAsync("Next stop · 3 of 20");
        await Button("Running late").TapAsync();
        await Field("Leaving at").FillAsync("11:00");
        await Button("Re-plan").TapAsync();
        await Expect(dispatcher.Locator(".progress-line")).Not.ToContainTextAsync("not delivered");

        await Page.Context.SetOfflineAsync(false);
        await Expect(dispatcher.Locator(".progress-line")).ToContainTextAsync("1 of 20 delivered · 1 not delivered");
        await Expect(NextStop.Locator("strong")).ToContainTextAsync("11:");
        await Expect(dispatcher.Locator(".round-timeline li.dropped").First).ToContainTextAsync("Will be late");

        // Both pages first show the old order at fresh times, and each gets the re-plan with a poll of its own.
        var (stops, back) = await ReplannedAsync($"/api{new Uri(job).AbsolutePath}/inputs/1/map");
        await Expect(dispatcher.Locator(".round-timeline li:not(.axis, :has(.depot)) b")).ToHaveTextAsync(stops);
        await Expect(Page.Locator(".round-stops b")).ToHaveTextAsync(stops);
        await Expect(dispatcher.Locator(".progress-line")).ToContainTextAsync(back);
        await Expect(Page.Locator(".plan-state")).ToHaveTextAsync(back);
        Assert.Equal(375, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    [Fact]
    public async Task Users_text_stays_text_on_every_page_and_in_the_export()
    {
        const string Markup = "<img src=x onerror=alert(1)>";
        const string Sheet = $"""
            Name,Address,Lat,Lon,Until,Phone,Note,Courier,{Markup}
            Depot,{Markup},50,10,,,,,x
            {Markup},=1+1,50.01,10.02,8:10,javascript:alert(1),@SUM(A1),{Markup},
            =1+1,'quoted,50.02,10.0,,0171 234,{Markup},{Markup},
            """;
        async Task AssertOnlyTextAsync()
        {
            await Expect(Page.GetByText(Markup).First).ToBeVisibleAsync();
            await Expect(Page.Locator(".globe-pin").First).ToBeVisibleAsync();
            await Expect(Page.Locator("main img, a[href^=javascript]")).ToHaveCountAsync(0);
        }

        await OpenAsync("/import");
        await Field("Choose a sheet").SetInputFilesAsync(TextFile("=cmd.csv", Sheet));
        await AssertOnlyTextAsync();
        await Radio("2 min").CheckAsync();
        await Button("Solve").ClickAsync();
        await Link("Open the plan").ClickAsync();
        await AssertOnlyTextAsync();
        var export = (await DownloadAsync(Button("Export the plan"))).Bytes;
        await Link("Courier's view").ClickAsync();
        await AssertOnlyTextAsync();
        await Expect(NextStop).ToContainTextAsync("javascript:alert(1)");
        await Expect(Link("Call")).ToHaveCountAsync(0);

        using var workbook = new XLWorkbook(new MemoryStream(export));
        var texts = workbook.Worksheet(1).CellsUsed(cell => cell.Value.IsText).Select(cell => cell.GetText()).ToList();
        Assert.Empty(
            new[] { Markup, "=1+1", "@SUM(A1)", "'quoted", "0171 234", "javascript:alert(1)" }.Except(texts));
        Assert.Contains(texts, text => text.Contains("estimates"));
        using var parts = new ZipArchive(new MemoryStream(export));
        using var cells = new StreamReader(parts.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        var xml = await cells.ReadToEndAsync(TestContext.Current.CancellationToken);
        Assert.DoesNotMatch("<(x:)?(f|hyperlink)[ >]", xml);
    }

    [Fact]
    public async Task A_tick_is_undone_and_a_read_only_link_has_none()
    {
        var job = await Server.SolveAsync("street.json", Inputs.Round);
        await OpenPhoneAsync($"/courier/{await Server.ShareAsync(job, courier: true)}", "08:00");
        await Button("Delivered").TapAsync();
        await Expect(NextStop).ToContainTextAsync("2 of 3CArrive08:20");

        await Page.Locator(".round-stops .delivered button").TapAsync();
        await Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Undo" }).TapAsync();
        await Expect(NextStop).ToContainTextAsync("1 of 3AArrive08:10");

        await OpenPhoneAsync($"/courier/{await Server.ShareAsync(job)}", "08:10");
        await Expect(Page.GetByText("This link is read-only")).ToBeVisibleAsync();
        await Expect(Button("Delivered")).ToHaveCountAsync(0);
    }

    private static async Task<string> LinkOfAsync(IPage dispatcher, string round)
    {
        await dispatcher.GotoAsync(round);
        await dispatcher.GetByRole(AriaRole.Button, new() { Name = "Link for the courier" }).ClickAsync();
        var link = await dispatcher.GetByLabel("Link", new() { Exact = true }).InputValueAsync();
        await dispatcher.Keyboard.PressAsync("Escape");
        return link;
    }

    /// <summary>The stops' names and the time of return, once the re-plan for a late courier has ended.</summary>
    private async Task<(string[] Stops, string Back)> ReplannedAsync(string input)
    {
        var round = await Server.GetAsync<RoundView>($"{input}/round");
        var replanned = await Wait.ForAsync(
            () => Server.GetAsync<ProgressView>($"{input}/progress"),
            view => !view.IsReplanning && view.Standing.Any(report => report.Kind == ReportKind.Late));
        var progress = replanned.Progress;
        var order = progress.Ticks.Select(tick => tick.Stop)
            .Concat(progress.Visits.Select(visit => visit.Stop))
            .Concat(progress.Dropped.Select(dropped => dropped.Stop));
        var back = TimeSpan.FromSeconds(progress.Return!.Value);
        return ([.. order.Select(stop => round.Stops[stop].Name)], $@"Back at {back:hh\:mm}");
    }

    private async Task OpenPhoneAsync(string link, string timeOfDay)
    {
        await OpenAsync(link, signedIn: false, phone: true);
        await SetClockAsync(timeOfDay);
    }
}
