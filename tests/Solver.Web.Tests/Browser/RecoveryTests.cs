using Microsoft.Playwright;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

/// <summary>What the pages do when the session or the server goes, and when it is back.</summary>
public sealed class RecoveryTests(Server server, Chromium chromium) : BrowserTest(server, chromium)
{
    private ILocator Alerts => Page.GetByRole(AriaRole.Alert);

    [Fact]
    public async Task A_copy_of_the_cookie_is_void_after_signing_out_and_another_browser_stays_signed_in()
    {
        await OpenAsync("/workers");
        var other = await NewPageAsync("/workers");
        var cookie = Assert.Single(await Page.Context.CookiesAsync());

        await Button("Sign out").ClickAsync();
        await Expect(Field("API key")).ToBeVisibleAsync();

        await Page.Context.AddCookiesAsync([new() { Name = cookie.Name, Value = cookie.Value, Url = Server.Url }]);
        Assert.Equal(401, (await Page.APIRequest.GetAsync("/api/jobs")).Status);
        Assert.Equal(200, (await other.APIRequest.GetAsync("/api/jobs")).Status);
    }

    [Theory]
    [InlineData("input_1.txt", "", "Download tours", "outputs.zip")]
    [InlineData("input_1.txt", "/inputs/1", "Download the tour", "output_1.txt")]
    [InlineData("monday.json", "/inputs/1", "Download the solution", "monday.solution.json")]
    public async Task A_download_without_a_session_asks_for_the_key_and_saves_nothing(
        string input, string page, string link, string saved)
    {
        var job = await Server.SolveAsync(input, input.EndsWith(".json") ? Inputs.Round : Inputs.Sample);
        await OpenAsync($"/jobs/{job}{page}");
        var downloads = 0;
        Page.Download += (_, _) => downloads++;
        // The session ends with the click, so that the page cannot learn of it before.
        await Page.RouteAsync(
            await Link(link).EvaluateAsync<string>("link => link.href"),
            async route =>
            {
                await Page.APIRequest.DeleteAsync("/api/session");
                await route.ContinueAsync();
            },
            new() { Times = 1 });

        var refused = await Page.RunAndWaitForResponseAsync(
            () => Link(link).ClickAsync(), response => response.Url.EndsWith("/tour") || response.Url.EndsWith(".zip"));
        Assert.Equal(401, refused.Status);
        await Field("API key").FillAsync(Server.Key);
        await Page.Keyboard.PressAsync("Enter");

        Assert.Equal(saved, (await DownloadAsync(Link(link))).Name);
        Assert.Equal(1, downloads);
    }

    [Fact]
    public async Task The_errors_of_an_outage_go_by_themselves_when_the_server_answers_again()
    {
        var job = await Server.SubmitAsync(("a.txt", Inputs.Sample), ("b.txt", Inputs.Street));
        await Server.WaitAsync(job, view => view.EndedAt is not null);
        await OpenAsync($"/jobs/{job}");
        await LoadedMapAsync();

        await Page.Context.SetOfflineAsync(true);
        await Link("Download tours").ClickAsync();
        await Button("Sign out").ClickAsync();
        await Button("b.txt").ClickAsync();
        await Expect(Alerts).ToContainTextAsync(["does not answer", "does not answer", "Reconnecting"]);
        await Expect(Page.Locator(".preview")).ToContainTextAsync("That did not load");
        await Page.Context.SetOfflineAsync(false);

        await Expect(Alerts).ToHaveCountAsync(0);
        await LoadedMapAsync();
    }

    [Fact]
    public async Task An_error_goes_with_the_dialog_or_the_choice_that_caused_it()
    {
        var job = await Server.SolveAsync("input_1.txt", Inputs.Sample);
        await OpenAsync($"/jobs/{job}");
        await Page.RouteAsync(
            $"**/api/jobs/{job}",
            route => route.Request.Method == "DELETE"
                ? route.FulfillAsync(new() { Status = 500 })
                : route.ContinueAsync());
        await Button("Delete").ClickAsync();
        await Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Delete" }).ClickAsync();
        await Expect(Alerts).ToHaveCountAsync(1);
        await Button("Close").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToHaveCountAsync(0);
        await Expect(Alerts).ToHaveCountAsync(0);

        await Link("Open the map").ClickAsync();
        await Radio("Compare").CheckAsync();
        await Field("Or choose an output file").SetInputFilesAsync(TextFile("answer.txt", Inputs.SampleAnswer));
        await Expect(Page.GetByText("Both tours take the same time.")).ToBeVisibleAsync();
        await Field("Or choose an output file").SetInputFilesAsync(TextFile("wrong.txt", "1\n"));
        await Expect(Alerts).ToHaveCountAsync(1);
        await Page.GetByLabel("Lay an earlier tour").SelectOptionAsync("");
        await Expect(Alerts).ToHaveCountAsync(0);
    }
}
