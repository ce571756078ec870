using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

/// <summary>The page on which a dispatcher checks how a sheet was read.</summary>
public sealed class ImportPageTests(Server server, Chromium chromium) : BrowserTest(server, chromium)
{
    private const string Stops = "Name,Lat,Lon\nDepot,48,9\nDeli,48.01,9\nKiosk,48.02,9";

    private ILocator Faults => Page.GetByRole(AriaRole.Alert);

    private ILocator Warnings => Page.GetByRole(AriaRole.Region, new() { Name = "To settle" });

    private ILocator StopsAsRead => Page.Locator(".sheet-stops tbody");

    [Fact]
    public async Task Columns_are_corrected_and_a_swapped_row_is_named_in_either_language()
    {
        const string Sheet = "Kunde;Lat;Lon\nLager;50,0;10,0\nA;50,01;10,02\nB;10,03;50,02\nC;50,03;10,01\n";
        await OpenAsync("/import");
        await Field("Choose a sheet").SetInputFilesAsync(TextFile("tour.csv", Sheet));
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("no column is headed Name or Address");

        await Field("Column A").SelectOptionAsync("name");
        await Expect(Page.GetByRole(AriaRole.Alert))
            .ToHaveTextAsync("Row 4latitude 10.03 and longitude 50.02 look swapped");
        await Expect(Button("Solve")).ToBeDisabledAsync();
        await Button("中文").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Alert)).ToHaveTextAsync("第 4 行纬度 10.03 和经度 50.02 似乎写反了");

        await Field("重新选择表格").SetInputFilesAsync(TextFile("tour.csv", Sheet.Replace("10,03;50,02", "50,02;10,03")));
        await Field("出发时间").FillAsync("07:15");
        await Expect(Page.Locator(".outlines")).ToContainTextAsync("3 个站点，07:15 出发");
        await Expect(Button("开始求解")).ToBeEnabledAsync();
    }

    [Fact]
    public async Task Choices_follow_their_content_through_edits_a_new_name_back_and_a_reload()
    {
        await ImportAsync("monday.csv", "Wer,Lat,Lon\nMill,48.03,9\nYard,48,9\nDeli,48.01,9\nKiosk,48.02,9");
        await Field("Column A").SelectOptionAsync("name");
        await Select("Depot").SelectOptionAsync(new SelectOptionValue { Label = "Yard" });
        await Field("Start time").FillAsync("07:15");

        await ChooseAgainAsync("monday (2).csv", "Kg,Lat,Lon,Wer\n0,48,9,Yard\n4,48.01,9,Deli\n5,48.02,9,Kiosk");
        async Task AssertChoicesAsync()
        {
            await Expect(Page.Locator(".outlines")).ToContainTextAsync("2 stops from 07:15");
            await Expect(Select("Depot").Locator(":checked")).ToHaveTextAsync("Yard");
            await Expect(Field("Column A")).ToHaveValueAsync("none");
            await Expect(Field("Column D")).ToHaveValueAsync("name");
        }

        await AssertChoicesAsync();
        await Button("Solve").ClickAsync();
        await Expect(Page).ToHaveURLAsync(new Regex("/jobs/"));
        await Page.GoBackAsync();
        await AssertChoicesAsync();
        await Page.ReloadAsync();
        await AssertChoicesAsync();

        await ChooseAgainAsync("tuesday.csv", "Wer,Lat,Lon\nDeli,48.01,9\nKiosk,48.02,9");
        await Expect(Faults).ToContainTextAsync("the depot that you chose is no longer in the sheet");
        await Expect(Button("Solve")).ToBeDisabledAsync();
        await Select("Depot").SelectOptionAsync(new SelectOptionValue { Label = "Deli" });
        await Expect(Faults).ToHaveCountAsync(0);
        await Button("Forget my choices").ClickAsync();
        await Expect(Field("Column A")).ToHaveValueAsync("none");
    }

    [Fact]
    public async Task Solving_waits_until_the_header_the_unit_and_each_column_of_times_are_settled()
    {
        const string Sheet = """
            Last week,47.5,8.5
            Name,Lat,Lon,Service,Bis,Printed
            Depot,48,9,,,6:02
            Deli,48.01,9,420,11:30,6:02
            """;
        await ImportAsync("stops.csv", Sheet);
        await Expect(Faults).ToContainTextAsync("'Last week' looks like a stop");
        await Select("Header row").SelectOptionAsync("1");
        await Expect(Faults).ToContainTextAsync("no column is headed Name");
        await Select("Header row").SelectOptionAsync("2");
        await Select("Unit of the service time").SelectOptionAsync("seconds");
        await Expect(Faults).ToHaveCountAsync(0);

        await Expect(Warnings).ToContainTextAsync("column E, 'Bis', holds times such as '11:30', but is not read");
        await Field("Read column E as").SelectOptionAsync("until");
        await Expect(StopsAsRead).ToContainTextAsync("Deli7 minby 11:30");
        await Expect(Button("Solve")).ToBeDisabledAsync();
        await Button("Leave it out").ClickAsync();
        await Expect(Button("Solve")).ToBeEnabledAsync();

        await ChooseAgainAsync("more.csv", $"Week 7\n{Sheet.Replace("Deli", "Kiosk")}");
        await Expect(StopsAsRead).ToContainTextAsync("Kiosk7 minby 11:30");
        await Expect(Select("Header row")).ToHaveValueAsync("3");
        await Expect(Button("Solve")).ToBeEnabledAsync();
    }

    [Fact]
    public async Task Traffic_is_shown_as_it_was_read_and_errors_go_with_their_cause()
    {
        await ImportAsync("stops.csv", Stops);
        await Field("Traffic").FillAsync("heavy");
        await Field("Traffic").BlurAsync();
        await Expect(Faults).ToContainTextAsync("'heavy' is not valid traffic");

        await Field("Traffic").FillAsync("1.5 from 7:00 to 9:00");
        await Expect(Page.Locator(".traffic-read")).ToHaveTextAsync("Press Enter to see how this is read.");
        await Field("Traffic").PressAsync("Enter");
        await Expect(Field("The traffic as it was read").Locator("li"))
            .ToHaveTextAsync(["00:00–07:00as usual", "07:00–09:00× 1.5", "from 09:00as usual"]);
        await Expect(Faults).ToHaveCountAsync(0);

        await Page.RouteAsync("**/rounds.zip", route => route.FulfillAsync(new() { Status = 400 }));
        await Button("Solve").ClickAsync();
        await Expect(Faults).ToHaveCountAsync(1);
        await ChooseAgainAsync("stops.csv", Stops);
        await Expect(Faults).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_sheet_saved_as_text_opens_this_page_with_the_matrices_that_came_with_it()
    {
        await OpenAsync("/");
        await Field("Choose files").SetInputFilesAsync(
        [
            TextFile("day.csv", "min,Depot,Deli,Kiosk\nDepot,0,3,6\nDeli,3,0,3\nKiosk,6,3,0"),
            TextFile("stops.txt", Stops.Replace(',', '\t')),
            TextFile("rush.json", """{"durations": [[0, 300, 600], [300, 0, 300], [600, 300, 0]]}"""),
        ]);

        await Expect(Page.Locator("h1")).ToHaveTextAsync("stops.txt");
        await Field("rush.json holds from").FillAsync("07:00");
        await Field("day.csv holds from").FillAsync("09:30");
        await Expect(Button("Solve")).ToBeEnabledAsync();

        await Page.GoBackAsync();
        await Field("Choose files").SetInputFilesAsync(TextFile("next.txt", Stops));
        await Expect(Page.GetByRole(AriaRole.Status)).ToContainTextAsync("the travel times are estimates");
    }

    /// <summary>The text of a label around a list has its options in it, so the list is found by its role.</summary>
    private ILocator Select(string name) => Page.GetByRole(AriaRole.Combobox, new() { Name = name, Exact = true });

    private async Task ImportAsync(string name, string text)
    {
        await OpenAsync("/import");
        await Field("Choose a sheet").SetInputFilesAsync(TextFile(name, text));
    }

    private Task ChooseAgainAsync(string name, string text) =>
        Field("Choose a sheet again").SetInputFilesAsync(TextFile(name, text));
}
