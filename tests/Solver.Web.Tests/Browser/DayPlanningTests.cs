using Microsoft.Playwright;
using Solver.Days.Editing;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

/// <summary>A depot's day before the vans leave.</summary>
public sealed class DayPlanningTests(Server server, Chromium chromium) : DayTest(server, chromium)
{
    private ILocator Listed => Page.Locator(".van-card .stop-list b");

    [Fact]
    public async Task Two_sheets_become_dispatched_vans_with_papers_and_the_vans_are_there_the_next_day()
    {
        await OpenAsync("/");
        await Link("Go to dispatching").ClickAsync();
        await Link("New day").ClickAsync();
        var orders = await TemplateAsync("Template for orders");
        var vans = await TemplateAsync("Template for vans");

        await Page.Locator("input[type=file]").First.SetInputFilesAsync([vans, orders]);
        await Field("Date").FillAsync($"{DateTime.UtcNow.AddDays(2):yyyy-MM-dd}");
        await Button("Plan the day").ClickAsync();
        await Expect(Page.Locator(".totals")).ToContainTextAsync("Planned7 / 7");
        await Expect(Row("Van 2").Locator("[title*='A-104']")).ToHaveCountAsync(1);
        await Expect(Row("Van 1").Locator("[title*='A-102']")).ToHaveCountAsync(1);

        await Button("Dispatch").ClickAsync();
        await Button("Dispatch the vans").ClickAsync();
        await Link("Print manifests and loading lists").ClickAsync();
        await Expect(Page.Locator(".paper h1")).ToHaveTextAsync(
            ["Manifest · Van 1", "Loading list · Van 1", "Manifest · Van 2", "Loading list · Van 2"]);

        await Page.GotoAsync("/days/new");
        await Expect(Page.Locator(".van-list b")).ToHaveTextAsync(["Van 1", "Van 2"]);
        await Button("Add a van").ClickAsync();
        await Page.GetByRole(AriaRole.Dialog).GetByLabel("Name", new() { Exact = true }).FillAsync("Spare");
        await Button("Save").ClickAsync();
        await Expect(Page.Locator(".van-list b")).ToHaveTextAsync(["Van 1", "Van 2", "Spare"]);
    }

    [Fact]
    public async Task One_click_gives_an_example_day_that_fits_a_phone_in_both_languages()
    {
        await OpenAsync("/days", phone: true);

        // The list folds after a few findings, and the plan decides how many missed windows come before the failure.
        var showAll = Attention.GetByRole(AriaRole.Button, new() { Name = "Show all" });
        await Page.AddLocatorHandlerAsync(showAll, button => button.ClickAsync());

        await Button("See an example day").ClickAsync();

        await Expect(Page.Locator(".van-rows button.van-figures")).ToHaveCountAsync(7);
        await Expect(Attention).ToContainTextAsync("failed");
        Assert.Equal(375, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await Button("中文").ClickAsync();
        await Expect(Page.Locator(".totals")).Not.ToContainTextAsync("Distance");
    }

    [Fact]
    public async Task A_dragged_stop_says_what_it_breaks_and_can_be_undone()
    {
        await OpenBoardAsync();

        await Stop("D").DragToAsync(Row("North").GetByRole(AriaRole.Button));

        await Expect(Row("North")).ToContainTextAsync("4 stops");
        await Expect(Footnote).ToContainTextAsync("North: 20 kg over its capacity");
        await Expect(Attention).ToContainTextAsync("20 kg over its capacity");
        await Button("Undo").ClickAsync();
        await Expect(Row("South")).ToContainTextAsync("1 stop");
        await Expect(Attention).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_keyboard_moves_a_stop_and_optimising_keeps_what_is_locked()
    {
        await OpenBoardAsync();
        await Row("North").GetByRole(AriaRole.Button).PressAsync("Enter");

        await Page.Locator(".van-card .stop-list button").First.PressAsync("Alt+ArrowDown");
        await Expect(Listed).ToHaveTextAsync(["B Box", "A Ash", $"C {OddName}"]);
        await Expect(Page.Locator(".stop-list button:focus")).ToContainTextAsync("A Ash");
        await Button("Lock all").ClickAsync();
        await Expect(Page.Locator(".lane .locked")).ToHaveCountAsync(3);

        await Field("Search orders").FillAsync("dock");
        await Page.Locator(".order-list button").ClickAsync();
        await Button("Move…").ClickAsync();
        await Button("Take it off its van").ClickAsync();
        await Expect(Row("South")).ToContainTextAsync("No stops");
        await Button("Optimise").ClickAsync();

        await Expect(Row("South")).ToContainTextAsync("1 stop");
        Assert.Equal([2, 1, 3], (await BoardAsync()).Vans[0].Open.Select(stop => stop.Key.Order));
    }

    [Fact]
    public async Task An_order_that_fits_no_van_is_unplanned_with_its_reason_until_it_is_mended()
    {
        await OpenBoardAsync();
        await EditAsync(new MoveOrder(4, null));
        var unplanned = Page.GetByRole(AriaRole.Region, new() { Name = "Unplanned" });
        await unplanned.GetByRole(AriaRole.Button).ClickAsync();
        var edit = Page.Locator(".order-card").GetByRole(AriaRole.Button, new() { Name = "Edit" });

        foreach (var (skills, expected) in new[] { ("crane", "has the skills"), ("", "No order is unplanned") })
        {
            await edit.ClickAsync();
            await Field("Skills").FillAsync(skills);
            await Button("Save").ClickAsync();
            await Button("Optimise").ClickAsync();
            await Expect(unplanned).ToContainTextAsync(expected);
        }
    }

    [Fact]
    public async Task An_edit_of_a_board_that_a_second_dispatcher_has_changed_is_refused_and_shows_their_change()
    {
        await OpenBoardAsync();
        await Stop("A").ClickAsync();
        await Page.RouteAsync("**/edits", async route =>
        {
            await EditAsync(new MoveOrder(1, 2));
            await route.ContinueAsync();
        });

        await Page.Locator(".order-card").GetByRole(AriaRole.Button, new() { Name = "Remove" }).ClickAsync();

        await Expect(Footnote.GetByRole(AriaRole.Alert)).ToContainTextAsync("changed");
        await Expect(Row("South")).ToContainTextAsync("2 stops");
        Assert.Equal(4, (await BoardAsync()).Orders.Count);
    }

    private async Task<FilePayload> TemplateAsync(string link)
    {
        var (name, bytes) = await DownloadAsync(Page.GetByText(link));
        return new() { Name = name, MimeType = "text/csv", Buffer = bytes };
    }
}
