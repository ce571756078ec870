using System.Net.Http.Json;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Solver.Api.Contracts;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

public sealed class FindingJobsTests(Server server, Chromium chromium) : BrowserTest(server, chromium)
{
    private const string Name = "<b>Final</b> & 决赛";

    private ILocator Listed => Page.Locator(".jobs li");

    [Fact]
    public async Task A_job_is_named_and_labelled_and_the_filters_that_find_it_outlast_Back()
    {
        await Server.SolveAsync("other.txt", Inputs.Street);
        await OpenAsync("/", phone: true);
        await Page.Locator("input[type=file]").First.SetInputFilesAsync(TextFile("input_1.txt", Inputs.Street));
        await Field("Name of the job").FillAsync(Name);
        await Field("Labels, separated by commas").FillAsync("north-east, vans");
        await Button("Solve").ClickAsync();
        await Expect(Page.Locator(".job-head h1")).ToHaveTextAsync(Name);
        await Expect(Page.Locator(".job-head .badge")).ToHaveTextAsync("Finished");
        await Page.GoBackAsync();

        await Field("Name").FillAsync("final</B>");
        await Field("Label").FillAsync("north-east");
        await Field("From").FillAsync("2020-01-31");
        await Expect(Listed).ToHaveTextAsync([new Regex("^<b>Final</b> & 决赛.*north-eastvans")]);
        await Listed.ClickAsync();
        await Page.GoBackAsync();

        await Expect(Field("Name")).ToHaveValueAsync("final</B>");
        await Expect(Field("From")).ToHaveValueAsync("2020-01-31");
        await Expect(Field("Label")).ToHaveValueAsync("north-east");
        await Expect(Field("Name of the job")).ToHaveCountAsync(0);
        Assert.Equal(375, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await Page.GetByRole(AriaRole.Combobox).SelectOptionAsync("cancelled");
        await Button("Show all jobs").ClickAsync();
        await Expect(Listed.Filter(new() { HasText = "other.txt" })).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_read_only_key_signs_in_and_is_told_what_it_cannot_do()
    {
        var job = await Server.SolveAsync("seen.txt", Inputs.Street);
        var stop = TestContext.Current.CancellationToken;
        using var made = await Server.Owner.PostAsJsonAsync("/api/keys", new KeyRequest("display", true), stop);
        await OpenAsync("/", signedIn: false);

        await Field("API key").FillAsync((await made.Content.ReadFromJsonAsync<MadeKey>(stop))!.Secret);
        await Button("Sign in").ClickAsync();

        await Expect(Page.GetByText("Your key is read-only")).ToBeVisibleAsync();
        await Expect(Button("Solve")).ToHaveCountAsync(0);
        await Page.GotoAsync($"/jobs/{job}");
        await Button("Delete").ClickAsync();
        await Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Delete" }).ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Alert).First).ToContainTextAsync("The key 'display' is read-only");
    }

    [Fact]
    public async Task A_couriers_link_is_given_an_expiry_and_keeps_its_address()
    {
        var job = await Server.SolveAsync("street.txt", Inputs.Street);
        var token = await Server.ShareAsync(job, courier: true);
        await OpenAsync($"/jobs/{job}/inputs/1");
        await Button("Share").ClickAsync();

        await Page.GetByLabel("The link does not expire.").SelectOptionAsync("7");

        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("The link expires on");
        await Expect(Field("Link")).ToHaveValueAsync(new Regex($"/courier/{token}$"));
    }
}
