using Microsoft.Playwright;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

public sealed class TimetableTests(Server server, Chromium chromium) : BrowserTest(server, chromium)
{
    private ILocator Rows => Page.Locator(".timetable tbody tr");

    private ILocator Now => Page.Locator(".now");

    [Fact]
    public async Task A_row_of_the_compared_tour_plays_that_tour_even_beyond_the_end_of_the_best()
    {
        // The best tour is one street east and back. This one goes round the block, and is at (2, 1) at 102 s.
        const string Detour = "147\n1 1\n1 2\n2 2\n2 1\n1 1\n";
        await OpenTourAsync(Inputs.EvenCity(2, 2, new(1, 1), [new(1, 2)]));
        await Radio("Compare").CheckAsync();
        await Field("Or choose an output file").SetInputFilesAsync(TextFile("detour.txt", Detour));
        await Expect(Page.Locator(".compact thead th").First).ToHaveTextAsync("Time (s)");
        await Radio("Timetable").CheckAsync();
        await Radio("Other tour").CheckAsync();

        await Rows.Nth(3).ClickAsync();
        await Expect(Now).ToContainTextAsync("01:42Other tour");
        await Expect(Now).ToContainTextAsync("(2, 1)");
        await Expect(Rows.Nth(3)).ToHaveAttributeAsync("aria-current", "true");

        await Radio("Best tour").CheckAsync();
        await Expect(Now).ToContainTextAsync("01:07 Back at the depot (1, 1)");
    }

    [Fact]
    public async Task The_timetable_has_units_and_reaches_any_page_and_any_stop_in_one_step()
    {
        // 399 streets east and back are 799 rows, twelve to a page.
        await OpenTourAsync(Inputs.EvenCity(1, 400, new(1, 1), [new(1, 400)]));
        await Radio("Timetable").CheckAsync();
        await Expect(Page.Locator(".timetable thead th"))
            .ToHaveTextAsync(["Crossing", "Arrives (s)", "Waits (s)", "Leaves (s)"]);

        (string Typed, string Shown, string FirstRow)[] turns =
            [("11", "11", "(1, 121)"), ("many", "11", "(1, 121)"), ("5000", "67", "(1, 7)"), ("0", "1", "(1, 1)")];
        foreach (var (typed, shown, firstRow) in turns)
        {
            await Field("Page").FillAsync(typed);
            await Page.Keyboard.PressAsync("Enter");
            await Expect(Field("Page")).ToHaveValueAsync(shown);
            await Expect(Rows.First).ToContainTextAsync(firstRow);
        }

        await Button("Last page").ClickAsync();
        await Expect(Field("Page")).ToHaveValueAsync("67");
        await Button("First page").ClickAsync();
        await Expect(Field("Page")).ToHaveValueAsync("1");
        await Field("Go to a stop").SelectOptionAsync(new SelectOptionValue { Label = "Customer 1 (1, 400)" });
        await Expect(Page.Locator(".timetable [aria-current='true']")).ToContainTextAsync("(1, 400)");
        await Expect(Now).ToContainTextAsync("1 of 1 delivered");
    }

    private async Task OpenTourAsync(string city) =>
        await OpenAsync($"/jobs/{await Server.SolveAsync("input_1.txt", city)}/inputs/1");
}
