using Microsoft.Playwright;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

/// <summary>The pages of a server that has a router and a geocoder.</summary>
public sealed class RoadPageTests(RoadServer server, Chromium chromium)
    : BrowserTest(server, chromium), IClassFixture<RoadServer>
{
    private ILocator Places => Page.GetByRole(AriaRole.Region, new() { Name = "Places" });

    [Fact]
    public async Task A_sheet_of_addresses_with_two_in_doubt_becomes_a_plan_on_streets_and_is_not_asked_about_again()
    {
        const string Sheet =
            "Name,Address\nDepot,1 Long Street\nDeli,2 Long Street\nVicar,3 Church Lane\n<b>Mill</b>,5000 Long Street";
        await ImportAsync(Sheet);
        await Expect(Places).ToContainTextAsync("2 stops to place");
        await Expect(Button("Solve")).ToBeDisabledAsync();

        // The wrong tap can be undone.
        await Button("3, Church Lane, Northam").ClickAsync();
        await Button("Undo").ClickAsync();
        await Button("3, Church Lane, Southam").ClickAsync();
        await Expect(Places).ToContainTextAsync("1 stop to place");

        await Button("Place it on the map").ClickAsync();
        await Expect(Button("Put it here")).ToBeDisabledAsync();
        await DragAsync(Page.GetByRole(AriaRole.Dialog).Locator(".leaflet-marker-draggable"), right: -30, down: 20);
        await Button("Put it here").ClickAsync();
        await Expect(Page.Locator(".outlines")).ToContainTextAsync("3 stops");
        await Expect(Places).ToContainTextAsync("<b>Mill</b>");

        await Button("Solve").ClickAsync();
        var streets = await Page.RunAndWaitForResponseAsync(() => Link("Open the plan").ClickAsync(), "**/streets?*");
        Assert.True(streets.Ok);
        await Expect(Page.GetByText("© OpenStreetMap contributors")).ToBeVisibleAsync();

        await ImportAsync(Sheet);
        await Expect(Button("Solve")).ToBeEnabledAsync();
    }

    [Fact]
    public async Task A_stop_at_sea_is_named_and_can_be_skipped()
    {
        await ImportAsync("Name,Lat,Lon\nDepot,50.01,10.01\nDeli,50.02,10.01\nBuoy,50.05,10.1168");
        await Expect(Places).ToContainTextAsync("'Buoy' lies 1201 m from the nearest road");

        await Button("Skip this row").ClickAsync();

        await Expect(Page.Locator(".outlines")).ToContainTextAsync("1 stop");
        await Expect(Button("Solve")).ToBeEnabledAsync();
    }

    [Fact]
    public async Task A_router_that_fails_is_named_and_estimates_come_only_on_request()
    {
        server.Router.FailAfter(0, 404);
        try
        {
            await ImportAsync("Name,Lat,Lon\nDepot,50.06,10.02\nDeli,50.07,10.03");
            await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("OSRM at http://127.0.0.1");
            await Expect(Button("Solve")).ToBeDisabledAsync();

            await Button("Use estimates instead").ClickAsync();

            await Expect(Button("Solve")).ToBeEnabledAsync();
        }
        finally
        {
            server.Router.Fault = null;
        }
    }

    private async Task ImportAsync(string sheet)
    {
        await OpenAsync("/import");
        await Field("Choose a sheet").SetInputFilesAsync(TextFile("stops.csv", sheet));
    }

    private async Task DragAsync(ILocator pin, int right, int down)
    {
        await pin.HoverAsync();
        var box = (await pin.BoundingBoxAsync())!;
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(box.X + right, box.Y + down, new() { Steps = 4 });
        await Page.Mouse.UpAsync();
    }
}
