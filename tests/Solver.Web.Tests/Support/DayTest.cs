using System.Net.Http.Json;
using System.Text.Json;
using Microsoft.Playwright;
using Solver.Api.Contracts;
using Solver.Days.Editing;
using Solver.Days.Model;
using Solver.Days.Views;

namespace Solver.Web.Tests.Support;

/// <summary>A test on a day's board: North has the orders A, B and C, and South has D.</summary>
public abstract class DayTest(Server server, Chromium chromium) : BrowserTest(server, chromium)
{
    /// <summary>The name at C's door. It must stay text in pages and in spreadsheets.</summary>
    protected const string OddName = "=1+1 <img src=x onerror=alert(1)>";

    /// <summary>The board's path; the API has the day under the same one.</summary>
    protected string Day { get; private set; } = "";

    protected ILocator Footnote => Page.Locator(".footnote");

    protected ILocator Attention => Page.GetByRole(AriaRole.Region, new() { Name = "Needs attention" });

    protected static ILocator ButtonOn(IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected static ILocator RowOn(IPage page, string van) => page.Locator(".van-row", new() { HasText = van });

    protected ILocator Row(string van) => RowOn(Page, van);

    protected ILocator Stop(string order) => Page.Locator($".lane .stop[title*='· {order} ·']");

    protected async Task OpenBoardAsync(bool isDispatched = false)
    {
        // The shifts last into tomorrow, so that nothing is late whenever the test runs.
        Van VanOf(string name, int id) =>
            new(name, new("Depot", new(10, 50)), new(0, 40 * 3600)) { Id = id, Capacity = new() { Weight = 100 } };
        Order OrderOf(string number, string name, double latitude) => new(number)
        {
            DropOff = new(name, new(10, latitude)) { Service = 1800 },
            Load = new(30, 0, 2),
        };
        var day = new NewDay(
            new("Browser day", DateOnly.FromDateTime(DateTime.UtcNow), "UTC"),
            [VanOf("North", 1), VanOf("South", 2)],
            [OrderOf("A", "Ash", 50.01), OrderOf("B", "Box", 50.02), OrderOf("C", OddName, 50.03), OrderOf(
                "D", "Dock", 49.9)]);
        Day = $"/days/{(await SendAsync(HttpMethod.Post, "/api/days", day)).GetProperty("id")}";
        foreach (var move in new MoveOrder[] { new(1, 1, 0), new(2, 1, 1), new(3, 1, 2), new(4, 2, 0) })
        {
            await EditAsync(move);
        }

        if (isDispatched)
        {
            await EditAsync(new DispatchVans());
        }

        await OpenAsync(Day);
        await Expect(Row("North")).ToContainTextAsync("3 stops");
    }

    /// <summary>Opens the link of North's driver on a phone, and sets out.</summary>
    protected async Task<IPage> SetOutAsync()
    {
        await Row("North").GetByRole(AriaRole.Button).ClickAsync();
        var phone = await OpenLinkAsync("Driver's link");
        await Expect(phone.Locator("h1")).ToHaveTextAsync("Load 3 orders");
        await ButtonOn(phone, "Loaded, setting out").TapAsync();
        await Expect(Row("North")).ToContainTextAsync("On the road");
        return phone;
    }

    protected async Task<IPage> OpenLinkAsync(string button)
    {
        await Button(button).ClickAsync();
        var link = await Field("Link").InputValueAsync();
        await Page.Keyboard.PressAsync("Escape");
        return await NewPageAsync(link, signedIn: false, phone: true);
    }

    protected Task<Board> BoardAsync() => Server.GetAsync<Board>($"/api{Day}");

    /// <summary>As another dispatcher.</summary>
    protected async Task EditAsync(Edit edit) =>
        await SendAsync(HttpMethod.Post, $"/api{Day}/edits", new { (await BoardAsync()).PlanVersion, Edit = edit });

    private async Task<JsonElement> SendAsync<T>(HttpMethod method, string path, T body)
    {
        using var request = new HttpRequestMessage(method, path);
        request.Content = JsonContent.Create(body, options: ApiJson.Options);
        using var answer = await Server.Owner.SendAsync(request);
        return await answer.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonElement>();
    }
}
