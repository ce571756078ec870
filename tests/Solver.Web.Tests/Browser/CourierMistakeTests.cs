using ClosedXML.Excel;
using Microsoft.Playwright;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

/// <summary>The wrong tap, the wrong time, and what the courier and the dispatcher are told.</summary>
public sealed class CourierMistakeTests(Server server, Chromium chromium) : PhoneTest(server, chromium)
{
    /// <summary>The second tap finds whichever button the first has brought up.</summary>
    private const string DoubleTap = """
        async () => {
          const tap = () => [...document.querySelectorAll(".next-stop button")]
            .find((button) => button.textContent === "Delivered").click();
          tap();
          await new Promise((drawn) => setTimeout(drawn));
          tap();
        }
        """;

    private ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    [Fact]
    public async Task A_double_tap_ticks_one_customer_and_undo_stands_beside_it()
    {
        await SetOutAsync("08:12");

        await Page.EvaluateAsync(DoubleTap);

        await Expect(LastReport).ToContainTextAsync("A: delivered at 08:12");
        await Expect(NextStop).ToContainTextAsync("2 of 3CArrive08:32");
        await ServerHasTicksAsync(0);
        await Button("Undo").TapAsync();
        await Expect(NextStop).ToContainTextAsync("1 of 3AArrive08:10");
        await Expect(Page.Locator(".last-report, .next-changed")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_double_tap_ticks_one_customer_in_a_grid_too()
    {
        var job = await Server.SolveAsync("street.txt", Inputs.Street);
        await OpenAsync($"/courier/{await Server.ShareAsync(job, courier: true)}", signedIn: false, phone: true);
        await Expect(NextStop).ToContainTextAsync("1 of 3");

        await Page.EvaluateAsync(DoubleTap);

        await Expect(LastReport).ToContainTextAsync("Stop 1 (1, 4): delivered");
        await Button("Undo").TapAsync();
        await Expect(NextStop).ToContainTextAsync("1 of 3");
        await Button("Delivered").TapAsync();
        await Expect(NextStop).ToContainTextAsync("2 of 3");
    }

    [Fact]
    public async Task A_tick_on_the_evening_before_is_questioned_and_its_undo_leaves_the_morning_as_it_was()
    {
        await SetOutAsync("20:00");

        await Button("Delivered").TapAsync();
        await Expect(Dialog).ToContainTextAsync("Your phone says 20:00, which is 11 h 50 min after the planned 08:10.");
        await Button("Report it anyway").TapAsync();
        await ServerHasTicksAsync(0);
        await Button("Undo").TapAsync();
        await ServerHasTicksAsync();

        await SetClockAsync("08:10");
        await Button("Delivered").TapAsync();
        await Expect(NextStop.Locator("strong")).ToHaveTextAsync("08:30");
    }

    [Fact]
    public async Task PM_typed_for_AM_is_questioned_and_a_changed_next_stop_is_announced_over_a_reload()
    {
        await SetOutAsync("08:10");
        await Button("Delivered").TapAsync();

        await Button("Running late").TapAsync();
        await Field("Leaving at").FillAsync("20:50");
        await Button("Re-plan").TapAsync();
        await Expect(Dialog).ToContainTextAsync("20:50 is 12 h 40 min from now.");
        await Button("I meant 08:50").TapAsync();

        // C closes at 9:00. It is called on after B, and the return includes that.
        var notice = Page.Locator(".next-changed");
        await Expect(notice).ToContainTextAsync("Your next stop has changed: B, instead of C.");
        await Expect(Page.Locator(".plan-state")).ToHaveTextAsync("Back at 09:40");
        await Page.ReloadAsync();
        await Button("OK").TapAsync();
        await Expect(notice).ToHaveCountAsync(0);
        await Expect(LastReport).ToContainTextAsync("Running late: leaves A at 08:50");
    }

    [Fact]
    public async Task Starting_over_offline_shows_at_once_and_the_dispatcher_can_take_it_back()
    {
        await SetOutAsync("08:10");
        await Button("Delivered").TapAsync();
        await ServerHasTicksAsync(0);

        await Page.Context.SetOfflineAsync(true);
        await Button("Start over").TapAsync();
        await Dialog.GetByRole(AriaRole.Button, new() { Name = "Start over" }).TapAsync();
        await Expect(NextStop).ToContainTextAsync("1 of 3A");
        await Expect(LastReport).ToContainTextAsync("Started over");
        await Page.Context.SetOfflineAsync(false);
        await ServerHasTicksAsync();

        await OpenAsync($"/jobs/{Job}/inputs/1");
        await Expect(Page.Locator(".round-record .taken-back")).ToHaveTextAsync("A: delivered at 08:10");
        await Button("Undo").ClickAsync();
        await Expect(Page.Locator(".round-record .taken-back")).ToHaveTextAsync("Started over");
        await Expect(Page.Locator(".progress-line")).ToContainTextAsync("1 of 3 delivered");
    }

    [Fact]
    public async Task The_plan_and_its_export_tell_arrival_from_service_and_say_when_to_leave_and_what_is_left_out()
    {
        const string Round = """
            {"vehicles": [{"id": 1, "start_index": 0, "end_index": 0, "time_window": [28800, 64800]}],
             "jobs": [{"id": 1, "description": "Noon", "location_index": 1, "time_windows": [[43200, 45000]]},
                      {"id": 2, "description": "Dawn", "location_index": 1, "time_windows": [[0, 28900]]}],
             "matrix": [[0, 600], [600, 0]]}
            """;
        await OpenAsync($"/jobs/{await Server.SolveAsync("waits.json", Round)}/inputs/1");

        await Expect(Page.GetByText("Leaving at 11:50 will do.")).ToBeVisibleAsync();
        await Expect(Page.Locator(".figures")).ToContainTextAsync("Stops planned1 / 2");
        await Expect(Page.Locator(".round-timeline .time-label")).ToHaveTextAsync(["Arrival", "Start of service"]);
        await Expect(Page.Locator(".round-timeline .planned time")).ToHaveTextAsync(["08:10", "12:00"]);

        using var workbook = new XLWorkbook(new MemoryStream((await DownloadAsync(Button("Export the plan"))).Bytes));
        var sheet = workbook.Worksheet(1);
        string Cell(string name, string header) => sheet.Cell(
            sheet.Column(2).CellsUsed(cell => cell.GetText() == name).Single().Address.RowNumber,
            sheet.Row(2).CellsUsed(cell => cell.GetText() == header).Single().Address.ColumnNumber).GetString();
        Assert.Equal(("08:10", "12:00"), (Cell("Noon", "Arrival"), Cell("Noon", "Start of service")));
        Assert.Equal("closed before it can be reached", Cell("Dawn", "Reason"));
    }
}
