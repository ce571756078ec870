using Microsoft.Playwright;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

/// <summary>The page on which a dispatcher checks how a sheet was read.</summary>
public sealed class ImportPageTests(Server server, Chromium chromium) : BrowserTest(server, chromium)
{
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
}
