using System.Text;
using Microsoft.Playwright;
using Solver.Api.Cities;
using Solver.Core.Cities;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

public sealed class MapTests(Server server, Chromium chromium) : BrowserTest(server, chromium)
{
    private ILocator OutputField => Field("Or choose an output file");

    [Fact]
    public async Task The_sample_shows_the_leaving_times_of_the_contests_answer()
    {
        await OpenSampleAsync();
        await Radio("Compare").CheckAsync();
        await OutputField.SetInputFilesAsync(TextFile("answer.txt", Inputs.SampleAnswer));
        await Radio("Timetable").CheckAsync();
        await Radio("Other tour").CheckAsync();

        await Expect(Page.Locator(".timetable tbody th")).ToContainTextAsync(
            Inputs.SampleAnswer.Split('\n')[1..^1].Select(crossing => $"({crossing.Replace(" ", ", ")})"));
        await Expect(Page.Locator(".timetable tbody td:nth-child(4)"))
            .ToHaveTextAsync(["0", "37", "72", "117", "152", "197", "232", "277", "312", "357", "–"]);
        await Expect(Page.Locator(".timetable tbody td:nth-child(2)").Last).ToHaveTextAsync("387");
    }

    [Fact]
    public async Task The_robot_drives_waits_and_crosses_when_the_replay_says_under_lights_that_change()
    {
        await OpenSampleAsync();
        (int Second, string Activity)[] moments =
            [(29, "Driving"), (30, "Waiting"), (31, "Waiting"), (32, "Crossing"), (36, "Crossing"), (37, "Driving")];
        foreach (var (second, activity) in moments)
        {
            await Field("Moment of the tour").FillAsync($"{second}");
            await Expect(Page.Locator(".now")).ToContainTextAsync($"00:{second} {activity}");

            // Every light is green for 8 s and then red for 8 s.
            await Page.WaitForFunctionAsync(
                """
                isGreen => {
                  const canvas = document.querySelector(".map canvas");
                  const pixels = new Uint32Array(
                    canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer);
                  const shows = name => {
                    const hex = getComputedStyle(canvas).getPropertyValue(name).match(/\w\w/g).reverse().join("");
                    return pixels.includes(parseInt(`ff${hex}`, 16));
                  };
                  return shows("--go") === isGreen && shows("--stop") !== isGreen;
                }
                """,
                second % 16 < 8);
        }

        await Field("Speed").SelectOptionAsync("300");
        await Button("Play").PressAsync("Enter");
        await Expect(Page.Locator(".now")).ToContainTextAsync("06:27 Back at the depot (2, 3)2 of 2 delivered");
    }

    [Fact]
    public async Task An_output_file_is_laid_over_the_best_and_a_false_one_is_refused()
    {
        await OpenSampleAsync();
        await Radio("Compare").CheckAsync();

        await OutputField.SetInputFilesAsync(TextFile("lie.txt", Inputs.SampleAnswer.Replace("387", "386")));
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("claims 386 s but takes 387 s");

        await OutputField.SetInputFilesAsync(TextFile("answer.txt", Inputs.SampleAnswer));
        await Expect(Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("Both tours take the same time.");
        await Expect(Page.Locator(".compact tbody td:last-child")).ToHaveTextAsync(["300", "42", "45", "387"]);
    }

    [Fact]
    public async Task The_map_saves_as_a_picture_and_the_tour_as_an_output()
    {
        await OpenSampleAsync();

        var picture = await DownloadAsync(Button("Save as a picture"));
        Assert.Equal(("input_1.png", "PNG"), (picture.Name, Encoding.ASCII.GetString(picture.Bytes, 1, 3)));
        var output = await DownloadAsync(Link("Download the tour"));
        Assert.Equal("output_1.txt", output.Name);
        Assert.StartsWith("387\n2 3\n", Encoding.ASCII.GetString(output.Bytes));
    }

    [Fact]
    public async Task A_round_is_planned_by_mouse_and_keyboard_and_then_solved()
    {
        await OpenAsync("/plan");
        var map = await LoadedMapAsync();
        await Expect(Button("Solve")).ToBeDisabledAsync();

        await map.ClickAsync(new() { Position = new() { X = 600, Y = 300 } });
        await map.ClickAsync(new() { Position = new() { X = 900, Y = 500 } });
        await map.ClickAsync(new() { Position = new() { X = 1000, Y = 200 } });
        await Expect(Page.GetByRole(AriaRole.Status)).ToContainTextAsync("2 customers");
        await map.ClickAsync(new() { Position = new() { X = 1000, Y = 200 } });
        await Expect(Page.GetByRole(AriaRole.Status)).ToContainTextAsync("1 customer.");
        await Field("Row").FillAsync("9");
        await Field("Column").FillAsync("1");
        await Page.Keyboard.PressAsync("Enter");

        // The proof ends the job, and no deadline may come first on a busy machine.
        await Radio("2 min").CheckAsync();
        await Button("Solve").ClickAsync();

        await Expect(Page.Locator(".panel .badge")).ToHaveTextAsync("Proven");
        await Expect(Page.Locator(".now")).ToContainTextAsync("0 of 2 delivered");
        var city = await Server.GetAsync<CityMap>($"/api{new Uri(Page.Url).AbsolutePath}/map/city");
        Assert.Equal(new Crossing(9, 1), city.Customers[1]);
        Assert.True(city.Customers[0].X > city.Depot.X && city.Customers[0].Y > city.Depot.Y);
    }

    [Fact]
    public async Task Pins_that_would_hide_each_other_are_grouped_until_there_is_room()
    {
        var city = Inputs.EvenCity(1, 400, new(1, 1), [new(1, 2), new(1, 398), new(1, 399), new(1, 400)]);
        await OpenAsync($"/jobs/{await Server.SolveAsync("long.txt", city)}/inputs/1");
        var map = await LoadedMapAsync();
        await Expect(map).ToHaveAttributeAsync("aria-description", "4 customers under 2 pins");

        for (var step = 0; step < 4; step++)
        {
            await Button("Zoom in").ClickAsync();
        }

        await Expect(map).ToHaveAttributeAsync("aria-description", "4 customers under 4 pins");
    }

    private async Task OpenSampleAsync()
    {
        await OpenAsync($"/jobs/{await Server.SolveAsync("input_1.txt", Inputs.Sample)}/inputs/1");
        await LoadedMapAsync();
    }
}
