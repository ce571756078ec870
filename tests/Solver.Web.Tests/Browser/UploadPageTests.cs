using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Solver.TestKit;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

/// <summary>Choosing a job's files, and sending them.</summary>
public sealed class UploadPageTests(Server server, Chromium chromium) : BrowserTest(server, chromium)
{
    private static readonly Regex Submission = new(@"/api/jobs\?time=");

    private ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    [Theory]
    [InlineData("Keep both", new[] { @"input_1 \(final\).txt.*467 s", "input_1.txt.*387 s", "input_2.txt" })]
    [InlineData("Keep the later", new[] { "input_1.txt.*467 s", "input_2.txt" })]
    [InlineData("Keep the earlier", new[] { "input_1.txt.*387 s", "input_2.txt" })]
    public async Task A_second_folder_asks_what_becomes_of_files_of_the_same_name(string answer, string[] rows)
    {
        using var folders = new TempFolder();
        folders.Write("trial/input_1.txt", Inputs.Sample);
        folders.Write("trial/.DS_Store", "litter");
        folders.Write("final/input_1.txt", Inputs.Street);
        folders.Write("final/input_2.txt", Inputs.Sample);
        folders.Write("final/.DS_Store", "litter");
        await OpenAsync("/");

        await Field("Choose a folder").SetInputFilesAsync(folders.PathOf("trial"));
        await Expect(Page.Locator(".drop b")).ToContainTextAsync("1 file,");
        await Field("Choose a folder").SetInputFilesAsync(folders.PathOf("final"));
        await Expect(Dialog.Locator(".file-names")).ToHaveTextAsync("input_1.txt");
        await Button(answer).ClickAsync();
        await Button("Solve").ClickAsync();

        await Expect(Page.Locator(".inputs tbody tr")).ToContainTextAsync(rows.Select(row => new Regex(row)));
        await Expect(Page.Locator(".inputs tbody tr")).ToHaveCountAsync(rows.Length);
    }

    [Fact]
    public async Task Names_that_clash_within_one_folder_or_only_by_case_are_asked_about_too()
    {
        using var folders = new TempFolder();
        folders.Write("all/inputs_a/city.txt.gz", "a");
        folders.Write("all/inputs_b/city.txt.gz", "b");
        await OpenAsync("/");

        await Field("Choose a folder").SetInputFilesAsync(folders.PathOf("all"));
        await Button("Keep both").ClickAsync();
        await Field("Choose files").SetInputFilesAsync(TextFile("CITY.TXT.GZ", "c"));
        await Button("Keep both").ClickAsync();

        await Expect(Page.Locator(".drop p")).ToHaveTextAsync("city (2).txt.gz, CITY (3).TXT.GZ, city.txt.gz");
    }

    [Fact]
    public async Task Every_way_out_of_an_upload_asks_and_staying_lets_it_finish()
    {
        var upload = await StartHeldUploadAsync();

        Func<Task>[] waysOut =
        [
            () => Link("Workers").ClickAsync(),
            () => Page.EvaluateAsync("history.back()"),
            () => Button("Sign out").ClickAsync(),
        ];
        foreach (var leave in waysOut)
        {
            await leave();
            await Expect(Dialog).ToContainTextAsync("An upload is under way");
            await Button("Stay").ClickAsync();
            await Expect(Page).ToHaveURLAsync("/");
        }

        var asked = new TaskCompletionSource<IDialog>();
        Page.Dialog += (_, dialog) => asked.TrySetResult(dialog);
        await Page.CloseAsync(new() { RunBeforeUnload = true });
        await (await asked.Task.WaitAsync(Wait.Patience, TestContext.Current.CancellationToken)).DismissAsync();

        await upload.ContinueAsync();
        await Expect(Page.Locator(".inputs")).ToContainTextAsync("387 s");
        await Link("Contest").ClickAsync();
        await Expect(Button("Solve")).ToBeDisabledAsync();
    }

    [Fact]
    public async Task Leaving_anyway_stops_the_upload_goes_where_it_was_asked_to_and_keeps_the_files()
    {
        var upload = await StartHeldUploadAsync();
        var stopped = new TaskCompletionSource();
        Page.RequestFailed += (_, request) => _ = request == upload.Request && stopped.TrySetResult();

        await Page.EvaluateAsync("history.back()");
        await Button("Stop it and leave").ClickAsync();

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Workers");
        await stopped.Task.WaitAsync(Wait.Patience, TestContext.Current.CancellationToken);
        await Page.GoForwardAsync();
        await Expect(Page.Locator(".drop p")).ToHaveTextAsync("input_1.txt");
    }

    [Fact]
    public async Task The_error_of_an_upload_goes_with_its_files()
    {
        await (await StartHeldUploadAsync()).AbortAsync();
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("The upload did not get through");

        await Button("Clear").ClickAsync();

        await Expect(Page.GetByRole(AriaRole.Alert)).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task An_upload_that_outlasts_the_time_to_solve_says_so()
    {
        await OpenAsync("/");
        var browser = await Page.Context.NewCDPSessionAsync(Page);
        await browser.SendAsync("Network.enable");
        await browser.SendAsync(
            "Network.emulateNetworkConditions",
            new() { ["offline"] = false, ["latency"] = 0, ["downloadThroughput"] = -1, ["uploadThroughput"] = 20_000 });
        await Field("Choose files").SetInputFilesAsync(TextFile("slow.txt", new string(' ', 4_000_000)));
        await Button("Solve").ClickAsync();
        await Expect(Page.GetByText("solving has begun")).ToBeVisibleAsync();

        await Page.Clock.SetFixedTimeAsync(DateTime.UtcNow.AddHours(1));

        await Expect(Page.GetByText("The time to solve has run out")).ToBeVisibleAsync();
    }

    /// <summary>Comes from the page of the workers, and starts an upload that waits for the test.</summary>
    private async Task<IRoute> StartHeldUploadAsync()
    {
        await OpenAsync("/workers");
        var held = new TaskCompletionSource<IRoute>();
        await Page.RouteAsync(Submission, route => held.SetResult(route));
        await Link("Contest").ClickAsync();
        await Field("Choose files").SetInputFilesAsync(TextFile("input_1.txt", Inputs.Sample));
        await Button("Solve").ClickAsync();
        return await held.Task.WaitAsync(Wait.Patience, TestContext.Current.CancellationToken);
    }
}
