using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

/// <summary>Finding one's way among the pages, and back.</summary>
public sealed class NavigationTests(Server server, Chromium chromium) : BrowserTest(server, chromium)
{
    [Fact]
    public async Task Back_and_a_reload_keep_the_city_and_the_stops_that_were_placed()
    {
        await OpenAsync("/plan");
        await Radio("Downtown").CheckAsync();
        await LoadedMapAsync();
        await Button("Scatter 10").ClickAsync();
        await Link("Workers").ClickAsync();

        await Page.GoBackAsync();
        await Expect(Page.Locator(".panel .note")).ToContainTextAsync("10 customers");
        await Page.ReloadAsync();
        await Expect(Page.Locator(".panel .note")).ToContainTextAsync("10 customers");
        await Expect(Radio("Downtown")).ToBeCheckedAsync();
        await Expect(Radio("A customer")).ToBeCheckedAsync();
    }

    [Fact]
    public async Task Back_keeps_the_chosen_input_and_what_was_compared()
    {
        var job = await Server.SubmitAsync(
            ("a.txt", Inputs.Street), ("b.txt", Inputs.Sample), ("c.txt", Inputs.Street));
        await Server.WaitAsync(job, view => view.EndedAt is not null);
        await OpenAsync($"/jobs/{job}");
        var preview = Page.Locator(".preview h2");

        await Button("c.txt").ClickAsync();
        await Link("Workers").ClickAsync();
        await Page.GoBackAsync();
        await Expect(preview).ToHaveTextAsync("c.txt");

        await Link("Map of b.txt").ClickAsync();
        await Radio("Compare").CheckAsync();
        await Field("Or choose an output file").SetInputFilesAsync(TextFile("answer.txt", Inputs.SampleAnswer));
        await Expect(Page.GetByText("Both tours take the same time.")).ToBeVisibleAsync();
        await Link("Workers").ClickAsync();
        await Page.GoBackAsync();
        await Expect(Page.GetByText("Both tours take the same time.")).ToBeVisibleAsync();
        await Link("Back to the job").ClickAsync();
        await Expect(preview).ToHaveTextAsync("b.txt");
    }

    [Fact]
    public async Task Back_keeps_the_page_of_the_list_and_a_page_beyond_the_last_is_the_last()
    {
        for (var job = 0; job < 9; job++)
        {
            await Server.SubmitAsync(("illegal.txt", "5"));
        }

        await OpenAsync("/");
        await Button("Next page").ClickAsync();
        await Page.Locator(".jobs a").First.ClickAsync();
        await Expect(Page.Locator(".job-head")).ToBeVisibleAsync();
        await Page.GoBackAsync();
        await Expect(Field("Page")).ToHaveValueAsync("2");

        await Page.GotoAsync("/?page=99999");
        await Expect(Page.Locator(".jobs a").First).ToBeVisibleAsync();
        await Expect(Field("Page")).Not.ToHaveValueAsync("99999");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_long_name_shows_whole_on_every_page(bool phone)
    {
        const string Name = "girl_hackathon_2019_final_round_team_red_lights_input_17_with_corrected_green_times.txt";
        var job = await Server.SolveAsync(Name, Inputs.Sample);
        await OpenAsync("/", phone: phone);

        (string Path, int Names)[] pages = [("/", 1), ($"/jobs/{job}", 2), ($"/jobs/{job}/inputs/1", 1)];
        foreach (var (path, count) in pages)
        {
            await Page.GotoAsync(path);
            var names = Page.Locator(path == "/" ? $"[href$='{job}'] .name" : ".name", new() { HasText = Name });
            await Expect(names).ToHaveCountAsync(count);
            Assert.True(
                await names.EvaluateAllAsync<bool>(
                    """
                    names => names.every(name =>
                      name.scrollWidth <= name.clientWidth && name.getBoundingClientRect().right <= innerWidth)
                    """),
                path);
            Assert.Equal(Page.ViewportSize!.Width, await Page.EvaluateAsync<int>("document.body.scrollWidth"));
        }
    }

    [Fact]
    public async Task An_unknown_address_is_a_page_and_a_guarded_one_asks_for_the_key()
    {
        await OpenAsync("/nope/at/all", signedIn: false);
        await Expect(Page.GetByRole(AriaRole.Heading)).ToHaveTextAsync("Nothing here");

        await Page.GotoAsync("/swagger");
        await Field("API key").FillAsync(Server.Key);
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page).ToHaveTitleAsync(new Regex("Solver API"));
    }
}
