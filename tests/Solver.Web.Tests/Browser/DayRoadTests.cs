using System.Xml.Linq;
using Microsoft.Playwright;
using Solver.Days.Standings;
using Solver.TestKit;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

/// <summary>A depot's day on the road, and its record.</summary>
public sealed class DayRoadTests(Server server, Chromium chromium) : DayTest(server, chromium)
{
    [Fact]
    public async Task Proof_and_a_failure_that_are_given_without_a_signal_reach_the_board_and_the_customer()
    {
        await OpenBoardAsync(isDispatched: true);
        var phone = await SetOutAsync();
        await Stop("A").ClickAsync();
        var customer = await OpenLinkAsync("Customer's link");
        await Expect(customer.Locator("h1")).ToHaveTextAsync("You are next");
        await Expect(phone.Locator(".next-stop li")).ToContainTextAsync("2 pieces");
        await phone.GetByText("Name, note, photo, signature").TapAsync();

        await phone.Context.SetOfflineAsync(true);
        await phone.GetByLabel("Name", new() { Exact = true }).FillAsync("Kim");
        var photo =
            new FilePayload { Name = "door.png", MimeType = "image/png", Buffer = await Page.ScreenshotAsync() };
        await phone.Locator("input[type=file]").SetInputFilesAsync(photo);
        await phone.Locator("canvas")
            .DragToAsync(phone.Locator("canvas"), new() { TargetPosition = new() { X = 9, Y = 9 } });
        await ButtonOn(phone, "Done, with these details").TapAsync();
        await Expect(phone.Locator("h1")).ToHaveTextAsync("Box");
        await FailAsync(phone);
        await Expect(phone.Locator("h1")).ToHaveTextAsync(OddName);
        await Expect(phone.GetByText("Not sent yet")).ToBeVisibleAsync();
        Assert.Empty((await BoardAsync()).Vans[0].Made);
        await phone.Context.SetOfflineAsync(false);

        await Expect(phone.GetByText("Not sent yet")).ToHaveCountAsync(0);
        await Page.ReloadAsync();
        await Expect(Attention).ToContainTextAsync("Nobody there");
        await Page.Locator(".lane .made").DispatchEventAsync("click");
        await Expect(Page.Locator(".order-card .proof")).ToContainTextAsync("Kim");
        await Expect(Page.GetByAltText("Photo")).ToHaveJSPropertyAsync("naturalWidth", 1280);
        await Expect(Page.GetByAltText("Signature")).ToHaveJSPropertyAsync("naturalWidth", 600);
        await customer.ReloadAsync();
        await Expect(customer.Locator("h1")).ToHaveTextAsync("Delivered");
    }

    [Fact]
    public async Task An_urgent_order_goes_to_a_chosen_van_and_the_board_shows_when_its_driver_has_seen_it()
    {
        await OpenBoardAsync(isDispatched: true);
        var phone = await SetOutAsync();

        await Button("Add an order").ClickAsync();
        await Field("Order number").FillAsync("Urgent");
        await Field("Name").FillAsync("Clinic");
        await Field("Latitude, longitude").FillAsync("50.04, 10.0");
        await Button("Save").ClickAsync();
        var offer = Page.Locator(".offers button", new() { HasText = "North" });
        await Expect(offer).ToContainTextAsync("fetches the goods first");
        await offer.ClickAsync();

        await Expect(Row("North")).ToContainTextAsync("Change not seen");
        await Expect(phone.GetByRole(AriaRole.Alert)).ToContainTextAsync("New: Urgent");
        await ButtonOn(phone, "Got it").TapAsync();
        await Expect(Row("North").Locator(".tag.good")).ToHaveTextAsync("Seen");
    }

    [Fact]
    public async Task A_sick_drivers_parcels_are_fetched_by_another_van_and_what_is_done_stays_done()
    {
        await OpenBoardAsync(isDispatched: true);
        var phone = await SetOutAsync();
        await ButtonOn(phone, "Delivered").TapAsync();
        await Expect(Row("North")).ToContainTextAsync("1 / 3 stops");

        await Button("Take out of service").ClickAsync();
        await Page.GetByRole(AriaRole.Radio, new() { Name = "Where the van last was" }).CheckAsync();
        await Button("Take it out, and share out the rest").ClickAsync();

        await Expect(Row("South")).ToContainTextAsync("5 stops");
        await Expect(phone.Locator("h1")).ToContainTextAsync("out of service");
        Assert.Equal(
            [(OrderState.Done, 1), (OrderState.Planned, 2), (OrderState.Planned, 2), (OrderState.Planned, 2)],
            (await BoardAsync()).Orders.Select(order => (order.State, order.Van ?? 0)));
    }

    [Fact]
    public async Task The_record_opens_in_LibreOffice_and_a_failed_order_outlives_its_day_in_the_next()
    {
        await OpenBoardAsync(isDispatched: true);
        var phone = await SetOutAsync();
        await FailAsync(phone);
        await Expect(Attention).ToContainTextAsync("Nobody there");
        await Link("Record").ClickAsync();
        await Expect(Page.Locator(".log li").First).ToContainTextAsync("Failed · Drop-off A · Nobody there");

        var cells = await ReadInLibreOfficeAsync((await DownloadAsync(Page.GetByText("Export the day"))).Bytes);
        Assert.Contains(("string", OddName), cells);
        Assert.Contains(("string", "nobody there"), cells);
        Assert.Contains(("float", "30"), cells);

        // Four planned times and one actual; each van's planned departure and return, and one real departure.
        Assert.Equal(10, cells.Count(cell => cell.Type == "date"));

        await Button("Carry over").ClickAsync();
        await Page.Locator("select[name=into]").SelectOptionAsync("");
        await Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Carry over" }).ClickAsync();
        await Expect(Page.Locator(".order-list b")).ToHaveTextAsync(["A Ash"]);

        await Page.GotoAsync($"{Day}/record");
        await Button("Delete the day").ClickAsync();
        await Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Delete the day" })
            .ClickAsync();
        await Expect(Link("New day")).ToBeVisibleAsync();
        await Expect(phone.GetByText("This link no longer works")).ToBeVisibleAsync();
    }

    private static async Task FailAsync(IPage phone)
    {
        await ButtonOn(phone, "Could not deliver").TapAsync();
        await phone.GetByLabel("Nobody there").CheckAsync();
        await ButtonOn(phone, "Report it").TapAsync();
    }

    /// <summary>The cells of all worksheets, each with the type that LibreOffice gives it.</summary>
    private static async Task<List<(string Type, string Text)>> ReadInLibreOfficeAsync(byte[] workbook)
    {
        using var folder = new TempFolder();
        var path = Path.Combine(folder.Path, "day.xlsx");
        await File.WriteAllBytesAsync(path, workbook);
        var profile = $"-env:UserInstallation={new Uri(Path.Combine(folder.Path, "profile"))}";
        await ChildProcess.RunAsync(
            "soffice", [profile, "--headless", "--convert-to", "fods", "--outdir", folder.Path, path]);

        XNamespace office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
        XNamespace table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
        var cells = XDocument.Load(Path.ChangeExtension(path, "fods")).Descendants(table + "table-cell").ToList();
        Assert.DoesNotContain(cells, cell => cell.Attribute(table + "formula") is not null);
        return
        [
            .. from cell in cells
               from _ in Enumerable.Range(0, (int?)cell.Attribute(table + "number-columns-repeated") ?? 1)
               let type = (string?)cell.Attribute(office + "value-type")
               where type is not null
               select (type, cell.Value.Trim()),
        ];
    }
}
