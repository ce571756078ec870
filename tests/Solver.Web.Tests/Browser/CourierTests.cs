using System.Text;
using Microsoft.Playwright;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

public sealed class CourierTests(Server server, Chromium chromium) : BrowserTest(server, chromium)
{
    private ILocator NextStop => Page.Locator(".next-stop");

    private ILocator Directions => Page.Locator(".directions b");

    [Fact]
    public async Task A_courier_with_only_a_link_delivers_runs_late_and_keeps_it_all_over_a_reload()
    {
        await OpenStreetAsync("street.txt");

        // Leaving at 37 and 72, the robot is at the first stop at 102.
        await Expect(NextStop).ToContainTextAsync("Next stop · 1 of 3(1, 4)Arrive 08:01:42");
        await Expect(Directions).ToHaveTextAsync(["East 3 blocks, wait 2 s"]);
        await Button("Delivered").TapAsync();
        await Page.ReloadAsync();
        await Expect(NextStop).ToContainTextAsync("2 of 3(1, 6)");
        await Expect(Field("Stop 1 (1, 4)")).ToBeCheckedAsync();

        // From (1, 5) at 600 s, one street leads to the next stop.
        await Button("Running late").TapAsync();
        await Expect(Field("Column")).ToHaveValueAsync("4");
        await Field("Column").FillAsync("5");
        await Field("Leaving at").FillAsync("2030-05-06T08:10");
        await Button("Re-plan").TapAsync();
        await Expect(NextStop).ToContainTextAsync("2 of 3(1, 6)Arrive 08:10:30Re-planned");

        await Page.ReloadAsync();
        await Expect(Directions).ToHaveTextAsync(["East 1 block"]);
        await Button("Delivered").TapAsync();
        await Expect(NextStop).ToContainTextAsync("3 of 3(1, 7)");
        await Button("Delivered").TapAsync();
        await Expect(NextStop).ToContainTextAsync("All delivered · back to the depot(1, 1)");
        await Expect(Directions).ToContainTextAsync(["West 6 blocks"]);
        Assert.Equal(375, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));

        await Button("Start over").TapAsync();
        await Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Start over" }).TapAsync();
        await Expect(NextStop).ToContainTextAsync("1 of 3(1, 4)");
    }

    [Fact]
    public async Task A_name_like_a_formula_stays_text_in_the_CSV_and_the_sheet_prints_every_leg()
    {
        await OpenStreetAsync("=SUM(1,2).txt");

        var lines = Encoding.UTF8.GetString((await DownloadAsync(Button("CSV"))).Bytes).Split("\r\n");
        Assert.Equal("\uFEFFInput,Stop,Direction,Blocks,Wait (s),To row,To column,Arrival", lines[0]);
        Assert.Equal("\"'=SUM(1,2).txt\",1,East,3,2,1,4,2030-05-06 08:01:42", lines[1]);
        Assert.Equal(5, lines.Length);

        await Page.PdfAsync();
        await Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Expect(NextStop).ToBeHiddenAsync();
        await Expect(Page.Locator("#sheet")).ToBeVisibleAsync();
        await Expect(Page.Locator("#sheet li")).ToHaveTextAsync(
        [
            "East 3 blocks, wait 2 s", "East 2 blocks, wait 10 s",
            "East 1 block, wait 10 s", "West 6 blocks, wait 30 s",
        ]);
    }

    [Fact]
    public async Task A_link_is_made_on_the_map_and_says_what_to_do_once_it_is_revoked()
    {
        await OpenAsync($"/jobs/{await Server.SolveAsync("street.txt", Inputs.Street)}/inputs/1");
        await Button("Share").ClickAsync();
        var link = await Field("Link").InputValueAsync();
        var city = $"/api/shared/{new Uri(link).Segments[^1]}/city";
        Assert.Contains(
            "street.txt", await Server.Stranger.GetStringAsync(city, TestContext.Current.CancellationToken));

        await Button("Revoke the link").ClickAsync();
        await Button("Keep the link").ClickAsync();
        await Expect(Field("Link")).ToHaveValueAsync(link);
        await Button("Revoke the link").ClickAsync();
        await Button("Revoke").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToBeHiddenAsync();
        await Page.GotoAsync(link);
        await Expect(Page.GetByText("Ask your dispatcher for a new one")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task The_ticks_of_a_couriers_link_reach_the_dispatcher_and_another_phone()
    {
        var job = await Server.SolveAsync("street.txt", Inputs.Street);
        var link = $"/courier/{await Server.ShareAsync(job, courier: true)}";
        var dispatcher = await NewPageAsync($"/jobs/{job}/inputs/1");
        await OpenAsync(link, signedIn: false, phone: true);

        await Field("Start time").FillAsync("2030-05-06T08:00");
        await Button("Delivered").TapAsync();

        await Expect(dispatcher.Locator(".progress-line")).ToContainTextAsync("1 of 3 deliveredBack at May 6 08:07");
        await OpenAsync(link, signedIn: false, phone: true);
        await Expect(NextStop).ToContainTextAsync("2 of 3(1, 6)Arrive 08:03");
        await Field("Stop 1 (1, 4)").UncheckAsync();
        await Expect(dispatcher.Locator(".progress-line")).ToContainTextAsync("0 of 3 delivered");
    }

    private async Task OpenStreetAsync(string name)
    {
        var token = await Server.ShareAsync(await Server.SolveAsync(name, Inputs.Street));
        await OpenAsync($"/courier/{token}", signedIn: false, phone: true);
        await Field("Start time").FillAsync("2030-05-06T08:00");
    }
}
